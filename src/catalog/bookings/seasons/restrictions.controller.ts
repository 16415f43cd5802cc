import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../../accounts/index.js';
import {
  Access,
  type Actor,
  IdParam,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
} from '../../../platform/index.js';
import { RestrictionsService } from './restrictions.service.js';
import { RestrictionDto } from './seasons.dto.js';
import { RestrictionView, restrictionView } from './seasons.view.js';

@ApiTags('Rates and blackouts')
@Requires('catalog.write')
@Controller('api/products/:id/restrictions')
export class RestrictionsController {
  constructor(private readonly restrictions: RestrictionsService) {}

  @Post()
  @Operation({
    summary: 'Restrict the stays that arrive in a season',
    status: 201,
    returns: RestrictionView,
    problems: ['product_not_found', 'not_bookable'],
  })
  async create(
    @IdParam() id: string,
    @Body({ schema: RestrictionDto }) request: RestrictionDto,
  ): Promise<RestrictionView> {
    return restrictionView(await this.restrictions.save(id, request));
  }

  @Get()
  @Access('public')
  @Operation({
    summary: "List a product's restrictions",
    returns: pageOf(RestrictionView),
    problems: ['product_not_found'],
  })
  async list(
    @IdParam() id: string,
    @Query({ schema: PageQuery }) query: PageQuery,
    @Caller() caller: Actor | null,
  ): Promise<PageView<RestrictionView>> {
    return pageView(await this.restrictions.list(id, query, caller), restrictionView);
  }

  @Patch(':restriction_id')
  @Operation({
    summary: 'Change a restriction',
    returns: RestrictionView,
    problems: ['product_not_found', 'not_bookable', 'restriction_not_found'],
  })
  async update(
    @IdParam() id: string,
    @IdParam('restriction_id') restrictionId: string,
    @Body({ schema: RestrictionDto }) changes: RestrictionDto,
  ): Promise<RestrictionView> {
    return restrictionView(await this.restrictions.save(id, changes, restrictionId));
  }

  @Delete(':restriction_id')
  @Operation({ summary: 'Delete a restriction', problems: ['restriction_not_found'] })
  delete(@IdParam() id: string, @IdParam('restriction_id') restrictionId: string): Promise<void> {
    return this.restrictions.delete(id, restrictionId);
  }
}
