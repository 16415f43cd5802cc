import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Clock } from '../database/clock.js';
import { Access } from './access.js';
import { Operation } from './operation.js';

const HealthView = z.object({ status: z.literal('ok') }).meta({ id: 'Health' });
type HealthView = z.output<typeof HealthView>;

@ApiTags('Health')
@Access('tokenless')
@Controller('health')
export class HealthController {
  constructor(private readonly clock: Clock) {}

  @Get('live')
  @Operation({ summary: 'Check that the process answers', returns: HealthView })
  live(): HealthView {
    return { status: 'ok' };
  }

  @Get('ready')
  @Operation({ summary: 'Check that the database answers too', returns: HealthView })
  async ready(): Promise<HealthView> {
    await this.clock.now();
    return { status: 'ok' };
  }
}
