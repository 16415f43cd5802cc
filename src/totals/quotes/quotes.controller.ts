import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../../accounts/index.js';
import { QuoteQuery } from '../../catalog/index.js';
import { Access, type Actor, IdParam, Operation } from '../../platform/index.js';
import { QuoteTotals } from './quote-totals.js';
import { QuoteView, quoteView } from './quote.view.js';

@ApiTags('Availability')
@Access('public')
@Controller('api/products/:id/quote')
export class QuotesController {
  constructor(private readonly quotes: QuoteTotals) {}

  @Get()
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
}
