import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../../accounts/index.js';
import {
  Access,
  type Actor,
  IdParam,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
} from '../../../platform/index.js';
import { RatesService } from './rates.service.js';
import { NewRateDto, RateChanges } from './seasons.dto.js';
import { RateView, rateView } from './seasons.view.js';

@ApiTags('Rates and blackouts')
@Requires('catalog.write')
@Controller('api/products/:id/rates')
export class RatesController {
  constructor(private readonly rates: RatesService) {}

  @Post()
  @Operation({
    summary: 'Add a seasonal rate',
    status: 201,
    returns: RateView,
    problems: ['product_not_found', 'not_bookable'],
  })
  async create(@IdParam() id: string, @Body({ schema: NewRateDto }) rate: NewRateDto): Promise<RateView> {
    return rateView(await this.rates.create(id, rate));
  }

  @Get()
  @Access('public')
  @Operation({
    summary: "List a product's seasonal rates",
    returns: pageOf(RateView),
    problems: ['product_not_found'],
  })
  async list(
    @IdParam() id: string,
    @Query({ schema: PageQuery }) query: PageQuery,
    @Caller() caller: Actor | null,
  ): Promise<PageView<RateView>> {
    return pageView(await this.rates.list(id, query, caller), rateView);
  }

  @Patch(':rate_id')
  @Operation({
    summary: 'Change a seasonal rate',
    returns: RateView,
    problems: ['product_not_found', 'not_bookable', 'rate_not_found'],
  })
  async update(
    @IdParam() id: string,
    @IdParam('rate_id') rateId: string,
    @Body({ schema: RateChanges }) changes: RateChanges,
  ): Promise<RateView> {
    return rateView(await this.rates.update(id, rateId, changes));
  }

  @Delete(':rate_id')
  @Operation({ summary: 'Delete a seasonal rate', problems: ['rate_not_found'] })
  delete(@IdParam() id: string, @IdParam('rate_id') rateId: string): Promise<void> {
    return this.rates.delete(id, rateId);
  }
}
