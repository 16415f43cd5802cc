import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../accounts/index.js';
import { Access, type Actor, Operation, type ProblemCode } from '../../platform/index.js';
import { LinkedModelsService } from './linked-models.service.js';
import { LinksPath, LinksQuery, NewLinksDto, ReadLinksQuery, RemoveLinksDto } from './links.dto.js';
import { LinksService } from './links.service.js';
import { LinkGroupsView, linkGroupsView, LinksView, linksView } from './links.view.js';

const problems: ProblemCode[] = ['model_not_found', 'link_type_not_found', 'token_required', 'forbidden'];

@ApiTags('Links')
@Requires('links.manage')
@Controller('api/models/:type/:id')
export class LinksController {
  constructor(
    private readonly links: LinksService,
    private readonly linked: LinkedModelsService,
  ) {}

  @Post('links/:link_type')
  @Operation({ summary: 'Link models to this one', status: 201, returns: LinksView, problems })
  async link(
    @Param({ schema: LinksPath }) path: LinksPath,
    @Body({ schema: NewLinksDto }) links: NewLinksDto,
    @Caller() actor: Actor,
  ): Promise<LinksView> {
    await this.links.link(path, links, actor);
    return linksView(await this.linked.list(path, links, actor));
  }

  @Get('links/:link_type')
  @Access('public')
  @Operation({ summary: 'List the models that this one leads to', returns: LinksView, problems })
  async list(
    @Param({ schema: LinksPath }) path: LinksPath,
    @Query({ schema: ReadLinksQuery }) query: ReadLinksQuery,
    @Caller() actor: Actor | null,
  ): Promise<LinksView> {
    return linksView(await this.linked.list(path, query, actor));
  }

  @Post('links/:link_type/remove')
  @Operation({ summary: "Take models out of this one's groups", returns: LinksView, problems })
  async remove(
    @Param({ schema: LinksPath }) path: LinksPath,
    @Body({ schema: RemoveLinksDto }) links: RemoveLinksDto,
    @Caller() actor: Actor,
  ): Promise<LinksView> {
    await this.links.remove(path, links, actor);
    return linksView(await this.linked.list(path, links, actor));
  }

  @Get('link-groups/:link_type')
  @Access('public')
  @Operation({ summary: "List this model's groups", returns: LinkGroupsView, problems })
  async groups(
    @Param({ schema: LinksPath }) path: LinksPath,
    @Query({ schema: ReadLinksQuery }) query: ReadLinksQuery,
    @Caller() actor: Actor | null,
  ): Promise<LinkGroupsView> {
    return linkGroupsView(await this.linked.groups(path, query, actor));
  }

  @Delete('link-groups/:link_type')
  @Operation({ summary: "Abolish this model's groups", problems })
  abolish(
    @Param({ schema: LinksPath }) path: LinksPath,
    @Query({ schema: LinksQuery }) query: LinksQuery,
    @Caller() actor: Actor,
  ): Promise<void> {
    return this.links.abolish(path, query, actor);
  }
}
