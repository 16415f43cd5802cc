import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import { IdParam, Operation, pageOf, PageQuery, type PageView, pageView } from '../../platform/index.js';
import { FeeChanges, NewFeeDto } from './fees.dto.js';
import { FeesService } from './fees.service.js';
import { FeeView, feeView } from './fees.view.js';

@ApiTags('Fees')
@Requires('catalog.write')
@Controller('api/products/:id/fees')
export class FeesController {
  constructor(private readonly fees: FeesService) {}

  @Post()
  @Operation({
    summary: 'Add a fee to a product',
    status: 201,
    returns: FeeView,
    problems: ['product_not_found', 'unknown_tax_category'],
  })
  async create(@IdParam() id: string, @Body({ schema: NewFeeDto }) fee: NewFeeDto): Promise<FeeView> {
    return feeView(await this.fees.create(id, fee));
  }

  @Get()
  @Requires('catalog.read_all')
  @Operation({
    summary: "List a product's own fees",
    returns: pageOf(FeeView),
    problems: ['product_not_found'],
  })
  async list(
    @IdParam() id: string,
    @Query({ schema: PageQuery }) query: PageQuery,
  ): Promise<PageView<FeeView>> {
    return pageView(await this.fees.list(id, query), feeView);
  }

  @Get(':fee_id')
  @Requires('catalog.read_all')
  @Operation({ summary: 'Read a fee', returns: FeeView, problems: ['fee_not_found'] })
  async read(@IdParam() id: string, @IdParam('fee_id') feeId: string): Promise<FeeView> {
    return feeView(await this.fees.get(id, feeId));
  }

  @Patch(':fee_id')
  @Operation({
    summary: 'Change a fee',
    returns: FeeView,
    problems: ['fee_not_found', 'unknown_tax_category'],
  })
  async update(
    @IdParam() id: string,
    @IdParam('fee_id') feeId: string,
    @Body({ schema: FeeChanges }) changes: FeeChanges,
  ): Promise<FeeView> {
    return feeView(await this.fees.update(id, feeId, changes));
  }

  @Delete(':fee_id')
  @Operation({ summary: 'Delete a fee. No order changes', problems: ['fee_not_found'] })
  delete(@IdParam() id: string, @IdParam('fee_id') feeId: string): Promise<void> {
    return this.fees.delete(id, feeId);
  }
}
