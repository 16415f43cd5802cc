import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, can, Requires } from '../../../accounts/index.js';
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
import { BlackoutsService } from './blackouts.service.js';
import { NewBlackoutDto } from './seasons.dto.js';
import { BlackoutView, blackoutView } from './seasons.view.js';

@ApiTags('Rates and blackouts')
@Requires('stock.manage')
@Controller('api/products/:id/blackouts')
export class BlackoutsController {
  constructor(private readonly blackouts: BlackoutsService) {}

  @Post()
  @Operation({
    summary: 'Close a product, or booking through a pool, for a period',
    status: 201,
    returns: BlackoutView,
    problems: ['product_not_found', 'not_bookable', 'stock_claimed'],
  })
  async create(
    @IdParam() id: string,
    @Body({ schema: NewBlackoutDto }) request: NewBlackoutDto,
  ): Promise<BlackoutView> {
    return blackoutView(await this.blackouts.create(id, request), true);
  }

  @Get()
  @Access('public')
  @Operation({
    summary: "List a product's blackouts",
    returns: pageOf(BlackoutView),
    problems: ['product_not_found'],
  })
  async list(
    @IdParam() id: string,
    @Query({ schema: PageQuery }) query: PageQuery,
    @Caller() caller: Actor | null,
  ): Promise<PageView<BlackoutView>> {
    const page = await this.blackouts.list(id, query, caller);
    return pageView(page, (blackout) => blackoutView(blackout, can(caller, 'stock.manage')));
  }

  @Delete(':blackout_id')
  @Operation({ summary: 'Delete a blackout', problems: ['blackout_not_found'] })
  delete(@IdParam() id: string, @IdParam('blackout_id') blackoutId: string): Promise<void> {
    return this.blackouts.delete(id, blackoutId);
  }
}
