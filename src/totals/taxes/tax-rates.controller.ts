import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import {
  IdParam,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
  type ProblemCode,
} from '../../platform/index.js';
import { NewTaxRateDto, TaxRateChanges } from './tax-rates.dto.js';
import { TaxRatesService } from './tax-rates.service.js';
import { TaxRateView, taxRateView } from './tax-rates.view.js';

const problems: ProblemCode[] = ['tax_rates_tie'];

@ApiTags('Tax')
@Requires('terms.manage')
@Controller('api/tax-rates')
export class TaxRatesController {
  constructor(private readonly rates: TaxRatesService) {}

  @Post()
  @Operation({ summary: 'Add a tax rate', status: 201, returns: TaxRateView, problems })
  async create(@Body({ schema: NewTaxRateDto }) request: NewTaxRateDto): Promise<TaxRateView> {
    return taxRateView(await this.rates.create(request));
  }

  @Get()
  @Operation({ summary: 'List tax rates', returns: pageOf(TaxRateView) })
  async list(@Query({ schema: PageQuery }) query: PageQuery): Promise<PageView<TaxRateView>> {
    return pageView(await this.rates.list(query), taxRateView);
  }

  @Get(':id')
  @Operation({ summary: 'Read a tax rate', returns: TaxRateView, problems: ['tax_rate_not_found'] })
  async read(@IdParam() id: string): Promise<TaxRateView> {
    return taxRateView(await this.rates.get(id));
  }

  @Patch(':id')
  @Operation({
    summary: 'Change a tax rate',
    returns: TaxRateView,
    problems: ['tax_rate_not_found', ...problems],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: TaxRateChanges }) changes: TaxRateChanges,
  ): Promise<TaxRateView> {
    return taxRateView(await this.rates.update(id, changes));
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a tax rate. No order changes', problems: ['tax_rate_not_found'] })
  delete(@IdParam() id: string): Promise<void> {
    return this.rates.delete(id);
  }
}
