import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../../accounts/index.js';
import { QuoteQuery, SlotsQuery } from '../../catalog/index.js';
import { Access, type Actor, IdParam, Operation } from '../../platform/index.js';
import { QuoteTotals } from './quote-totals.js';
import { QuoteView, quoteView, SlotsView, slotsView } from './quote.view.js';

@ApiTags('Availability')
@Access('public')
@Controller('api/products/:id')
export class QuotesController {
  constructor(private readonly quotes: QuoteTotals) {}

  @Get('quote')
  @Operation({
    summary: 'See what a new cart would be charged',
    returns: QuoteView,
    problems: ['product_not_found'],
  })
  async quote(
    @IdParam() id: string,
    @Query({ schema: QuoteQuery }) query: QuoteQuery,
    @Caller() caller: Actor | null,
  ): Promise<QuoteView> {
    return quoteView(await this.quotes.forNewCart(id, query, caller));
  }

  @Get('slots')
  @Operation({
    summary: 'List the starts on a date that a new cart would accept',
    returns: SlotsView,
    problems: ['product_not_found', 'not_bookable'],
  })
  async slots(
    @IdParam() id: string,
    @Query({ schema: SlotsQuery }) query: SlotsQuery,
    @Caller() caller: Actor | null,
  ): Promise<SlotsView> {
    return slotsView(await this.quotes.forSlots(id, query, caller));
  }
}
