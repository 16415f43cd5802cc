import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Requires } from '../accounts/index.js';
import { Operation } from '../platform/index.js';
import { OccupancyReport } from './occupancy-report.js';
import { csvOf, type Report, type Row } from './report.js';
import { OccupancyQuery, ReportQuery, SalesQuery } from './reports.dto.js';
import { OccupancyRow, SalesRow, TaxRow } from './reports.view.js';
import { SalesReports } from './sales-reports.js';

type Answer = { data: Row[] } | string;

@ApiTags('Reports')
@Requires('reports.read')
@Controller('api/reports')
export class ReportsController {
  constructor(
    private readonly journal: SalesReports,
    private readonly nights: OccupancyReport,
  ) {}

  @Get('sales')
  @ApiProduces('application/json', 'text/csv')
  @Operation({
    summary: 'Add up what was sold, paid and refunded',
    returns: z.object({ data: z.array(SalesRow) }),
  })
  async sales(
    @Query({ schema: SalesQuery }) query: SalesQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return answer(await this.journal.sales(query), query, reply);
  }

  @Get('taxes')
  @ApiProduces('application/json', 'text/csv')
  @Operation({
    summary: 'Add up the base and the tax of each rate',
    returns: z.object({ data: z.array(TaxRow) }),
  })
  async taxes(
    @Query({ schema: ReportQuery }) query: ReportQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return answer(await this.journal.taxes(query), query, reply);
  }

  @Get('occupancy')
  @ApiProduces('application/json', 'text/csv')
  @Operation({
    summary: 'Count the nights that were sold, and what they earned',
    returns: z.object({ data: z.array(OccupancyRow) }),
    problems: ['product_not_found', 'not_bookable'],
  })
  async occupancy(
    @Query({ schema: OccupancyQuery }) query: OccupancyQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return answer(await this.nights.run(query), query, reply);
  }
}

async function answer(report: Report, { format }: ReportQuery, reply: FastifyReply): Promise<Answer> {
  if (format === 'json') return { data: report.rows };
  reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${report.name}.csv"`);
  return csvOf(report);
}
