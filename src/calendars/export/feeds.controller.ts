import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { ApiProduces, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Access, line, namesTag, Operation } from '../../platform/index.js';
import { FeedsService } from './feeds.service.js';

@ApiTags('Calendars')
@Access('tokenless')
@Controller('api/calendar-feeds/:token')
export class FeedsController {
  constructor(private readonly feeds: FeedsService) {}

  // Some channels take only an address that ends in .ics.
  @Get('calendar.ics')
  @ApiProduces('text/calendar')
  @Operation({
    summary: "Read a calendar's export_url",
    returns: z.string(),
    problems: ['calendar_not_found', 'not_bookable'],
  })
  @ApiResponse({ status: 304, description: 'It is as `If-None-Match` has it' })
  async read(
    @Param('token', { schema: line() }) token: string,
    @Req() { headers }: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string | undefined> {
    const { text, etag } = await this.feeds.read(token);
    reply.headers({ etag: `"${etag}"`, 'cache-control': 'private, no-cache' });
    if (namesTag(headers['if-none-match'] ?? '', etag)) {
      reply.status(304);
      return undefined;
    }
    reply.type('text/calendar; charset=utf-8');
    return text;
  }
}
