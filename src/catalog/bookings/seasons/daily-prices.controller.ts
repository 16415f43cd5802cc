import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../../../accounts/index.js';
import { Access, type Actor, IdParam, Operation } from '../../../platform/index.js';
import { DailyPricesService } from './daily-prices.service.js';
import { DailyPricesQuery } from './seasons.dto.js';
import { DailyPricesView, dailyPricesView } from './seasons.view.js';

@ApiTags('Rates and blackouts')
@Access('public')
@Controller('api/products/:id/daily-prices')
export class DailyPricesController {
  constructor(private readonly prices: DailyPricesService) {}

  @Get()
  @Operation({
    summary: 'See what a day or an hour costs on each date',
    returns: DailyPricesView,
    problems: ['product_not_found', 'not_bookable'],
  })
  async list(
    @IdParam() id: string,
    @Query({ schema: DailyPricesQuery }) query: DailyPricesQuery,
    @Caller() caller: Actor | null,
  ): Promise<DailyPricesView> {
    return dailyPricesView(await this.prices.list(id, query, caller));
  }
}
