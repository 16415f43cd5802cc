import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Requires } from '../../accounts/index.js';
import { Operation } from '../../platform/index.js';
import { XLSX_TYPE } from '../file-requests.js';
import { ExportOptions, ExportQuery } from '../import.dto.js';
import { ExportService } from './export.service.js';

@ApiTags('Products')
@Requires('catalog.write')
// Under api/products, it would hide a product whose slug is "export".
@Controller('api/product-export')
export class ExportController {
  constructor(private readonly exports: ExportService) {}

  @Get()
  @ApiProduces('text/csv', XLSX_TYPE)
  @Operation({
    summary: 'Download all products as a CSV file or a workbook that the import reads back',
    returns: z.string(),
  })
  async export(
    @Query({ schema: ExportQuery }) query: ExportQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer> {
    const options = ExportOptions.parse(query);
    const isCsv = options.format === 'csv';
    // Excel takes a file for UTF-8 only if it has a byte-order mark.
    const pieces: Buffer[] = isCsv ? [Buffer.from('\uFEFF')] : [];
    // It is gathered first, so that a slow client holds no transaction open.
    await this.exports.export(options, (piece) => Promise.resolve(void pieces.push(piece)));
    reply
      .type(isCsv ? 'text/csv; charset=utf-8' : XLSX_TYPE)
      .header('content-disposition', `attachment; filename="products.${options.format}"`);
    return Buffer.concat(pieces);
  }
}
