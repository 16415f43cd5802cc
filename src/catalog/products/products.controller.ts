import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { Caller, Requires } from '../../accounts/index.js';
import { Access, type Actor, IdParam, Operation } from '../../platform/index.js';
import { CurrencyQuery } from '../prices/prices.dto.js';
import { IdOrSlug } from '../slugs/id-or-slug.js';
import { FieldsQuery, type ProductPart, withFields } from './product-fields.js';
import { ProductViews } from './product-views.js';
import { ProductView } from './product.view.js';
import { FIELD_PROBLEMS, NewProductDto, type ProductChanges, UpdateProductDto } from './products.dto.js';
import { ProductsService } from './products.service.js';

const ReadQuery = CurrencyQuery.extend(FieldsQuery.shape);

@ApiTags('Products')
@Requires('catalog.write')
@Controller('api/products')
export class ProductsController {
  constructor(
    private readonly products: ProductsService,
    private readonly views: ProductViews,
  ) {}

  @Post()
  @Operation({
    summary: 'Create a product',
    status: 201,
    returns: ProductView,
    problems: ['slug_taken', 'unknown_category', 'no_own_stock', ...FIELD_PROBLEMS],
  })
  async create(
    @Body({ schema: NewProductDto }) fields: NewProductDto,
    @Caller() actor: Actor,
  ): Promise<ProductView> {
    return this.views.get((await this.products.create(fields)).id, actor);
  }

  @Get(':id')
  @Access('public')
  @Operation({
    summary: 'Read a product by id or slug',
    returns: ProductView,
    problems: ['product_not_found'],
  })
  async read(
    @Param('id', { schema: IdOrSlug }) key: string,
    @Query({ schema: ReadQuery }) { currency, fields }: z.output<typeof ReadQuery>,
    @Caller() actor: Actor | null,
  ): Promise<ProductPart> {
    return withFields(await this.views.get(key, actor, currency), fields);
  }

  @Patch(':id')
  @Operation({
    summary: 'Change a product or a variant',
    returns: ProductView,
    problems: [
      'product_not_found',
      'slug_taken',
      'unknown_category',
      'no_own_stock',
      'duplicate_variant',
      'type_change_blocked',
      'stock_claimed',
      ...FIELD_PROBLEMS,
    ],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateProductDto }) changes: ProductChanges,
    @Caller() actor: Actor,
  ): Promise<ProductView> {
    await this.products.update(id, changes);
    return this.views.get(id, actor);
  }

  @Delete(':id')
  @Operation({
    summary: 'Delete a product, with its variants',
    problems: ['product_not_found', 'stock_claimed'],
  })
  delete(@IdParam() id: string): Promise<void> {
    return this.products.delete(id);
  }
}
