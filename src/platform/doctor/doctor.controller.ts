import { Controller, Get, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Access } from '../http/access.js';
import { Operation } from '../http/operation.js';
import { Doctor } from './doctor.js';
import { DoctorView, doctorView } from './doctor.view.js';

@ApiTags('Health')
@Access('admin')
@Controller('api/doctor')
export class DoctorController {
  constructor(private readonly doctor: Doctor) {}

  @Get()
  @Operation({ summary: 'List what stands between this shop and going public', returns: DoctorView })
  async examine(@Req() { headers, ips = [] }: FastifyRequest): Promise<DoctorView> {
    // `ips` has the connection's own address, and then each forwarded one that is believed.
    const isFromUntrustedProxy = headers['x-forwarded-for'] !== undefined && ips.length < 2;
    return doctorView(await this.doctor.examine({ isFromUntrustedProxy }));
  }
}
