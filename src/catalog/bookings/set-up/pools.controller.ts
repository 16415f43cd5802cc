import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../../accounts/index.js';
import { Access, type Actor, IdParam, Operation } from '../../../platform/index.js';
import { PeriodQuery } from '../availability/availability.dto.js';
import { PoolsService } from './pools.service.js';
import { PoolDetailsView, poolDetailsView, ValidationView } from './pools.view.js';

@ApiTags('Availability')
@Controller('api/products/:id')
export class PoolsController {
  constructor(private readonly pools: PoolsService) {}

  @Get('pool-details')
  @Access('public')
  @Operation({
    summary: "See which of a pool's items are free",
    returns: PoolDetailsView,
    problems: ['product_not_found', 'not_a_pool'],
  })
  async details(
    @IdParam() id: string,
    @Query({ schema: PeriodQuery }) query: PeriodQuery,
    @Caller() caller: Actor | null,
  ): Promise<PoolDetailsView> {
    return poolDetailsView(await this.pools.details(id, query, caller));
  }

  @Get('validation')
  @Requires('catalog.read_all')
  @Operation({
    summary: 'Check how a booking product, a pool, a master or a variant is set up',
    returns: ValidationView,
    problems: ['product_not_found'],
  })
  validation(@IdParam() id: string): Promise<ValidationView> {
    return this.pools.check(id);
  }
}
