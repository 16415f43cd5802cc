import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiQuery, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Caller } from '../../accounts/index.js';
import { Access, type Actor, Operation, pageOf, pageView } from '../../platform/index.js';
import { RelationList } from '../relations/relation-list.js';
import { ListedProductView, listedProductView } from '../relations/relation.view.js';
import { ProductQuery } from './product-list.dto.js';
import { ProductList } from './product-list.js';

@ApiTags('Products')
@Access('public')
@Controller('api/products')
export class ProductListController {
  constructor(
    private readonly products: ProductList,
    private readonly relations: RelationList,
  ) {}

  @Get()
  @Operation({
    summary: 'List, search and filter products',
    returns: pageOf(ListedProductView),
    problems: ['unknown_category', 'unknown_property', 'wrong_property_type'],
  })
  @ApiQuery({
    name: 'property',
    required: false,
    style: 'deepObject',
    description: 'Values by slug, as in property[shoe-size]=37,38',
    schema: { type: 'object', additionalProperties: { type: 'string' } },
  })
  async list(
    @Query({ schema: ProductQuery }) query: ProductQuery,
    @Caller() actor: Actor | null,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const page = await this.products.page(query, actor);
    const relations = query.include?.includes('relations')
      ? await this.relations.firstPages(
          page.items.map(({ id }) => id),
          actor,
          query.currency,
        )
      : undefined;
    // Nest keeps what a handler returns in a WeakMap, so it outlives a minor collection: a sixth of this route's time.
    reply.send(pageView(page, (product) => listedProductView(product, relations?.get(product.id))));
  }
}
