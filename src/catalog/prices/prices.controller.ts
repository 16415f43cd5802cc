import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../accounts/index.js';
import {
  Access,
  type Actor,
  Currency,
  IdParam,
  Operation,
  pageOf,
  type PageView,
} from '../../platform/index.js';
import { ProductSummaries } from '../product-store/product-summaries.js';
import { PriceView, priceView } from './price.view.js';
import { PriceDto } from './prices.dto.js';
import { PricesService } from './prices.service.js';

@ApiTags('Prices')
@Requires('catalog.write')
@Controller('api/products/:id/prices')
export class PricesController {
  constructor(
    private readonly prices: PricesService,
    private readonly products: ProductSummaries,
  ) {}

  @Get()
  @Access('public')
  @Operation({
    summary: "List a product's prices in every currency",
    returns: pageOf(PriceView),
    problems: ['product_not_found'],
  })
  async list(@IdParam() id: string, @Caller() actor: Actor | null): Promise<PageView<PriceView>> {
    await this.products.requireVisible(id, actor);
    return { data: (await this.prices.list(id)).map(priceView), next_cursor: null };
  }

  @Put(':currency')
  @Operation({ summary: 'Set the price in a currency', returns: PriceView, problems: ['product_not_found'] })
  async put(
    @IdParam() id: string,
    @Param('currency', { schema: Currency }) currency: string,
    @Body({ schema: PriceDto }) price: PriceDto,
  ): Promise<PriceView> {
    return priceView(await this.prices.put(id, currency, price));
  }

  @Delete(':currency')
  @Operation({
    summary: 'Remove the price in a currency',
    problems: ['product_not_found', 'price_not_found'],
  })
  delete(@IdParam() id: string, @Param('currency', { schema: Currency }) currency: string): Promise<void> {
    return this.prices.delete(id, currency);
  }
}
