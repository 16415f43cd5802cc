import { Controller, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Caller, Requires } from '../../accounts/index.js';
import { type Actor, Operation } from '../../platform/index.js';
import { FILE_PROBLEMS, FileRequests, TakesFile } from '../file-requests.js';
import { ReadingOptions } from '../import.dto.js';
import { BookingImportService } from './booking-import.service.js';
import { BookingImportPreview, BookingImportReport } from './booking-import.view.js';

@ApiTags('Bookings')
@Requires('orders.manage')
@Controller('api/bookings/import')
export class BookingImportController {
  constructor(
    private readonly imports: BookingImportService,
    private readonly files: FileRequests,
  ) {}

  @Post()
  @TakesFile(ReadingOptions)
  @Operation({
    summary: 'Make a staff order of each booking in a CSV file or a workbook, all or none',
    description: 'The file is the body, or the part `file` of a form. No mail goes out.',
    returns: BookingImportReport,
    problems: FILE_PROBLEMS,
  })
  async import(
    @Req() request: FastifyRequest,
    @Query({ schema: ReadingOptions }) query: ReadingOptions,
    @Caller() actor: Actor,
  ): Promise<BookingImportReport> {
    return this.imports.import(...(await this.files.read(request, ReadingOptions, query)), actor);
  }

  @Post('preview')
  @TakesFile(ReadingOptions)
  @Operation({
    summary: "Show a file's columns, its faults and how many bookings it would add",
    description:
      "It takes what the import takes, and saves nothing. Only a file that can't be read is refused.",
    returns: BookingImportPreview,
    problems: FILE_PROBLEMS,
  })
  async preview(
    @Req() request: FastifyRequest,
    @Query({ schema: ReadingOptions }) query: ReadingOptions,
    @Caller() actor: Actor,
  ): Promise<BookingImportPreview> {
    return this.imports.preview(...(await this.files.read(request, ReadingOptions, query)), actor);
  }
}
