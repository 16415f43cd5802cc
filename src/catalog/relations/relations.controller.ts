import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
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
  type ProblemCode,
} from '../../platform/index.js';
import { CurrencyQuery } from '../prices/prices.dto.js';
import type { RelationType } from '../products/structure/relation-rules.js';
import { RelationList } from './relation-list.js';
import { BundleView, RelationView } from './relation.view.js';
import {
  NewRelationsDto,
  RelationListDto,
  RelationQuery,
  RelationTypeName,
  UpdateRelationDto,
} from './relations.dto.js';
import { RelationsService } from './relations.service.js';

const EDIT_PROBLEMS: ProblemCode[] = ['product_not_found', 'stock_claimed'];
const LINK_PROBLEMS: ProblemCode[] = [
  ...EDIT_PROBLEMS,
  'unknown_product',
  'self_relation',
  'relation_cycle',
  'too_many_relations',
  'not_a_master',
  'not_a_variant',
  'variant_has_master',
  'duplicate_variant',
  'not_a_pool',
  'invalid_pool_item',
  'invalid_bundle',
  'invalid_component',
];

const TypeParam = (): ParameterDecorator => Param('type', { schema: RelationTypeName });

@ApiTags('Relations')
@Requires('catalog.write')
@Controller('api/products/:id')
export class RelationsController {
  constructor(
    private readonly relations: RelationsService,
    private readonly lists: RelationList,
  ) {}

  @Get('relations')
  @Access('public')
  @Operation({
    summary: "List a product's relations",
    returns: pageOf(RelationView),
    problems: ['product_not_found'],
  })
  async list(
    @IdParam() id: string,
    @Query({ schema: RelationQuery }) query: RelationQuery,
    @Caller() actor: Actor | null,
  ): Promise<PageView<RelationView>> {
    return pageView(await this.lists.page(id, query, actor), (entry) => entry);
  }

  @Post('relations')
  @Operation({
    summary: 'Add relations, and list all of that type',
    status: 201,
    returns: pageOf(RelationView),
    problems: LINK_PROBLEMS,
  })
  async add(
    @IdParam() id: string,
    @Body({ schema: NewRelationsDto }) relations: NewRelationsDto,
    @Caller() actor: Actor,
  ): Promise<PageView<RelationView>> {
    await this.relations.add(id, relations);
    return { data: await this.lists.all(id, relations.type, actor), next_cursor: null };
  }

  @Put('relations/:type')
  @Operation({
    summary: 'Make one type exactly this list',
    returns: pageOf(RelationView),
    problems: LINK_PROBLEMS,
  })
  async replace(
    @IdParam() id: string,
    @TypeParam() type: RelationType,
    @Body({ schema: RelationListDto }) list: RelationListDto,
    @Caller() actor: Actor,
  ): Promise<PageView<RelationView>> {
    await this.relations.replace(id, type, list);
    return { data: await this.lists.all(id, type, actor), next_cursor: null };
  }

  @Patch('relations/:type/:product_id')
  @Operation({
    summary: "Change a relation's order or quantity",
    returns: RelationView,
    problems: [...EDIT_PROBLEMS, 'relation_not_found'],
  })
  async update(
    @IdParam() id: string,
    @TypeParam() type: RelationType,
    @IdParam('product_id') relatedId: string,
    @Body({ schema: UpdateRelationDto }) changes: UpdateRelationDto,
    @Caller() actor: Actor,
  ): Promise<RelationView> {
    await this.relations.update(id, type, relatedId, changes);
    return this.lists.one(id, type, relatedId, actor);
  }

  @Delete('relations/:type/:product_id')
  @Operation({ summary: 'Remove a relation', problems: [...EDIT_PROBLEMS, 'relation_not_found'] })
  remove(
    @IdParam() id: string,
    @TypeParam() type: RelationType,
    @IdParam('product_id') relatedId: string,
  ): Promise<void> {
    return this.relations.remove(id, type, relatedId);
  }

  @Delete('relations/:type')
  @Operation({ summary: 'Remove all relations of one type', problems: EDIT_PROBLEMS })
  clear(@IdParam() id: string, @TypeParam() type: RelationType): Promise<void> {
    return this.relations.replace(id, type, { product_ids: [] });
  }

  @Get('bundle')
  @Access('public')
  @Operation({
    summary: "Read a bundle's components, and what it saves",
    returns: BundleView,
    problems: ['product_not_found', 'not_a_bundle'],
  })
  bundle(
    @IdParam() id: string,
    @Query({ schema: CurrencyQuery }) { currency }: CurrencyQuery,
    @Caller() actor: Actor | null,
  ): Promise<BundleView> {
    return this.lists.bundle(id, actor, currency);
  }
}
