import { Controller, Get, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Metrics } from '../metrics/metrics.js';
import { Access } from './access.js';
import { Operation } from './operation.js';

@ApiTags('Health')
@Access('admin')
@Controller('metrics')
export class MetricsController {
  constructor(private readonly metrics: Metrics) {}

  @Get()
  @ApiProduces('text/plain')
  @Operation({
    summary: "Read this instance's figures, in the text format of Prometheus",
    returns: z.string(),
  })
  async read(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const text = await this.metrics.text();
    reply.type(this.metrics.contentType);
    return text;
  }
}
