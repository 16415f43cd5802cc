import { Controller, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Requires } from '../accounts/index.js';
import { Operation } from '../platform/index.js';
import { FILE_PROBLEMS, FileRequests, TakesFile } from './file-requests.js';
import { ImportOptions } from './import.dto.js';
import { ImportService } from './import.service.js';
import { ImportPreview, ImportReport } from './import.view.js';

@ApiTags('Products')
@Requires('catalog.write')
@Controller('api/products/import')
export class ImportController {
  constructor(
    private readonly imports: ImportService,
    private readonly files: FileRequests,
  ) {}

  @Post()
  @TakesFile(ImportOptions)
  @Operation({
    summary: 'Create and update products from a CSV file or a workbook, all or none',
    description:
      'The file is the body, or the part `file` of a form. It may be an export of Shopify or WooCommerce.',
    returns: ImportReport,
    problems: [...FILE_PROBLEMS, 'stock_claimed'],
  })
  async import(
    @Req() request: FastifyRequest,
    @Query({ schema: ImportOptions }) query: ImportOptions,
  ): Promise<ImportReport> {
    return this.imports.import(...(await this.files.read(request, ImportOptions, query)));
  }

  @Post('preview')
  @TakesFile(ImportOptions)
  @Operation({
    summary: "Show a file's columns, its faults and what importing it would change",
    description:
      "It takes what the import takes, and saves nothing. Only a file that can't be read is refused.",
    returns: ImportPreview,
    problems: FILE_PROBLEMS,
  })
  async preview(
    @Req() request: FastifyRequest,
    @Query({ schema: ImportOptions }) query: ImportOptions,
  ): Promise<ImportPreview> {
    return this.imports.preview(...(await this.files.read(request, ImportOptions, query)));
  }
}
