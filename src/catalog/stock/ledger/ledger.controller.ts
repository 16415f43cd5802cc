import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../../accounts/index.js';
import { IdParam, Operation, pageOf, PageQuery, type PageView, pageView } from '../../../platform/index.js';
import { StockService } from '../stock.service.js';
import { Ledger } from './ledger.js';
import { AdjustmentDto } from './ledger.dto.js';
import { StockEntryView, stockEntryView } from './ledger.view.js';

@ApiTags('Stock')
@Requires('stock.manage')
@Controller('api/products/:id/stock')
export class LedgerController {
  constructor(
    private readonly stock: StockService,
    private readonly ledger: Ledger,
  ) {}

  @Post()
  @Operation({
    summary: "Append to a product's ledger",
    status: 201,
    returns: StockEntryView,
    problems: ['product_not_found', 'not_enough_stock', 'stock_claimed', 'no_own_stock'],
  })
  async adjust(
    @IdParam() productId: string,
    @Body({ schema: AdjustmentDto }) entry: AdjustmentDto,
  ): Promise<StockEntryView> {
    return stockEntryView(await this.stock.adjustOne(productId, entry));
  }

  @Get()
  @Operation({
    summary: "List a product's ledger, newest first",
    returns: pageOf(StockEntryView),
    problems: ['product_not_found'],
  })
  async list(
    @IdParam() productId: string,
    @Query({ schema: PageQuery }) query: PageQuery,
  ): Promise<PageView<StockEntryView>> {
    return pageView(await this.ledger.list(productId, query), stockEntryView);
  }
}
