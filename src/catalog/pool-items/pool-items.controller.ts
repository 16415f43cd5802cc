import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../accounts/index.js';
import { type Actor, IdParam, Operation, pageOf, type PageView } from '../../platform/index.js';
import { RelationList } from '../relations/relation-list.js';
import { RelationView } from '../relations/relation.view.js';
import { NewPoolItemsDto } from './pool-items.dto.js';
import { PoolItemsService } from './pool-items.service.js';

@ApiTags('Relations')
@Requires('catalog.write')
@Controller('api/products/:id/items')
export class PoolItemsController {
  constructor(
    private readonly items: PoolItemsService,
    private readonly relations: RelationList,
  ) {}

  @Post()
  @Operation({
    summary: 'Make new items for a pool, and list all its items',
    status: 201,
    returns: pageOf(RelationView),
    problems: ['product_not_found', 'not_a_pool', 'too_many_relations'],
  })
  async create(
    @IdParam() poolId: string,
    @Body({ schema: NewPoolItemsDto }) items: NewPoolItemsDto,
    @Caller() actor: Actor,
  ): Promise<PageView<RelationView>> {
    await this.items.create(poolId, items);
    return { data: await this.relations.all(poolId, 'single', actor), next_cursor: null };
  }
}
