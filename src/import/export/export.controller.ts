import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Requires } from '../../accounts/index.js';
import { Operation } from '../../platform/index.js';
import { ExportOptions, ExportQuery } from '../import.dto.js';
import { ExportService } from './export.service.js';

@ApiTags('Products')
@Requires('catalog.write')
// Under api/products, it would hide a product whose slug is "export".
@Controller('api/product-export')
export class ExportController {
  constructor(private readonly exports: ExportService) {}

  @Get()
  @ApiProduces('text/csv')
  @Operation({
    summary: 'Download all products as a CSV file that the import reads back',
    returns: z.string(),
  })
  async export(
    @Query({ schema: ExportQuery }) query: ExportQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    // Excel takes a file for UTF-8 only if it has a byte-order mark.
    const pieces = ['\uFEFF'];
    // It is gathered first, so that a slow client holds no transaction open.
    await this.exports.export(ExportOptions.parse(query), (csv) => Promise.resolve(void pieces.push(csv)));
    reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', 'attachment; filename="products.csv"');
    return pieces.join('');
  }
}
