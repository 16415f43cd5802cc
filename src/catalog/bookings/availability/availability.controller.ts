import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../../../accounts/index.js';
import { Access, type Actor, IdParam, Operation } from '../../../platform/index.js';
import { FreePeriodsQuery, QuoteQuery } from './availability.dto.js';
import { AvailabilityService } from './availability.service.js';
import { AvailabilityView, availabilityView, FreePeriodsView, freePeriodsView } from './availability.view.js';

@ApiTags('Availability')
@Access('public')
@Controller('api/products/:id')
export class AvailabilityController {
  constructor(private readonly availability: AvailabilityService) {}

  @Get('availability')
  @Operation({
    summary: 'See how many can be had, with a calendar',
    returns: AvailabilityView,
    problems: ['product_not_found'],
  })
  async check(
    @IdParam() id: string,
    @Query({ schema: QuoteQuery }) query: QuoteQuery,
    @Caller() caller: Actor | null,
  ): Promise<AvailabilityView> {
    return availabilityView(await this.availability.check(id, query, caller));
  }

  @Get('available-periods')
  @Operation({
    summary: 'List the runs of dates that have enough free',
    returns: FreePeriodsView,
    problems: ['product_not_found'],
  })
  async freePeriods(
    @IdParam() id: string,
    @Query({ schema: FreePeriodsQuery }) query: FreePeriodsQuery,
    @Caller() caller: Actor | null,
  ): Promise<FreePeriodsView> {
    return freePeriodsView(await this.availability.freePeriods(id, query, caller));
  }
}
