import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../accounts/index.js';
import {
  Access,
  type Actor,
  IdParam,
  Operation,
  pageOf,
  type PageView,
  pageView,
} from '../../platform/index.js';
import { ProductViews } from '../products/product-views.js';
import { ProductView } from '../products/product.view.js';
import { FIELD_PROBLEMS } from '../products/products.dto.js';
import { RelationList } from '../relations/relation-list.js';
import { RelatedQuery } from '../relations/relations.dto.js';
import { NewVariantDto } from './variants.dto.js';
import { VariantsService } from './variants.service.js';

@ApiTags('Variants')
@Requires('catalog.write')
@Controller('api/products/:id/variants')
export class VariantsController {
  constructor(
    private readonly variants: VariantsService,
    private readonly relations: RelationList,
    private readonly views: ProductViews,
  ) {}

  @Post()
  @Operation({
    summary: 'Add a variant to a master',
    status: 201,
    returns: ProductView,
    problems: [
      'product_not_found',
      'not_a_master',
      'duplicate_variant',
      'too_many_relations',
      ...FIELD_PROBLEMS,
    ],
  })
  async create(
    @IdParam() masterId: string,
    @Body({ schema: NewVariantDto }) variant: NewVariantDto,
    @Caller() actor: Actor,
  ): Promise<ProductView> {
    return this.views.get((await this.variants.create(masterId, variant)).id, actor);
  }

  @Get()
  @Access('public')
  @Operation({
    summary: "List a master's variants",
    returns: pageOf(ProductView),
    problems: ['product_not_found'],
  })
  async list(
    @IdParam() masterId: string,
    @Query({ schema: RelatedQuery }) query: RelatedQuery,
    @Caller() actor: Actor | null,
  ): Promise<PageView<ProductView>> {
    const page = await this.relations.page(masterId, { ...query, type: ['variation'] }, actor);
    return pageView(page, ({ product }) => product);
  }
}
