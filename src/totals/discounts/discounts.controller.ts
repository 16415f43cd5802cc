import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import {
  IdParam,
  Operation,
  pageOf,
  type PageView,
  pageView,
  type ProblemCode,
} from '../../platform/index.js';
import { DiscountChanges, DiscountQuery, NewDiscountDto } from './discounts.dto.js';
import { DiscountsService } from './discounts.service.js';
import { DiscountView, discountView } from './discounts.view.js';

const problems: ProblemCode[] = ['code_taken', 'unknown_product', 'unknown_category'];

@ApiTags('Discounts')
@Requires('terms.manage')
@Controller('api/discounts')
export class DiscountsController {
  constructor(private readonly discounts: DiscountsService) {}

  @Post()
  @Operation({ summary: 'Add a discount', status: 201, returns: DiscountView, problems })
  async create(@Body({ schema: NewDiscountDto }) request: NewDiscountDto): Promise<DiscountView> {
    return discountView(await this.discounts.create(request));
  }

  @Get()
  @Operation({ summary: 'List discounts', returns: pageOf(DiscountView) })
  async list(@Query({ schema: DiscountQuery }) query: DiscountQuery): Promise<PageView<DiscountView>> {
    return pageView(await this.discounts.list(query), discountView);
  }

  @Get(':id')
  @Operation({ summary: 'Read a discount', returns: DiscountView, problems: ['discount_not_found'] })
  async read(@IdParam() id: string): Promise<DiscountView> {
    return discountView(await this.discounts.get(id));
  }

  @Patch(':id')
  @Operation({
    summary: 'Change a discount',
    returns: DiscountView,
    problems: ['discount_not_found', ...problems],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: DiscountChanges }) changes: DiscountChanges,
  ): Promise<DiscountView> {
    return discountView(await this.discounts.update(id, changes));
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a discount. No order changes', problems: ['discount_not_found'] })
  delete(@IdParam() id: string): Promise<void> {
    return this.discounts.delete(id);
  }
}
