import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import { Access, Operation, pageOf, type PageView, pageView } from '../../platform/index.js';
import {
  ChoicesQuery,
  LinkTypeKey,
  LinkTypeQuery,
  NewLinkTypeDto,
  UpdateLinkTypeDto,
} from './link-types.dto.js';
import { LinkTypesService } from './link-types.service.js';
import { ChoicesView, choicesView, LinkTypeView, linkTypeView } from './link-types.view.js';

@ApiTags('Link types')
@Requires('links.manage')
@Controller('api/link-types')
export class LinkTypesController {
  constructor(private readonly types: LinkTypesService) {}

  @Post()
  @Operation({
    summary: 'Make a link type',
    status: 201,
    returns: LinkTypeView,
    problems: ['link_type_name_taken', 'link_type_slug_taken'],
  })
  async create(@Body({ schema: NewLinkTypeDto }) type: NewLinkTypeDto): Promise<LinkTypeView> {
    return linkTypeView(await this.types.create(type));
  }

  @Get()
  @Access('public')
  @Operation({ summary: 'List link types', returns: pageOf(LinkTypeView) })
  async list(@Query({ schema: LinkTypeQuery }) query: LinkTypeQuery): Promise<PageView<LinkTypeView>> {
    return pageView(await this.types.list(query), linkTypeView);
  }

  @Get('choices')
  @Access('public')
  @Operation({ summary: "Link types' names by id or slug, for a select box", returns: ChoicesView })
  async choices(@Query({ schema: ChoicesQuery }) query: ChoicesQuery): Promise<ChoicesView> {
    return choicesView(await this.types.choices(query.include_inactive), query.key);
  }

  @Get(':id')
  @Access('public')
  @Operation({ summary: 'Read a link type', returns: LinkTypeView, problems: ['link_type_not_found'] })
  async read(@Param('id', { schema: LinkTypeKey }) key: string): Promise<LinkTypeView> {
    return linkTypeView(await this.types.get(key));
  }

  @Patch(':id')
  @Operation({
    summary: 'Change a link type',
    returns: LinkTypeView,
    problems: ['link_type_not_found', 'link_type_name_taken', 'link_type_slug_taken'],
  })
  async update(
    @Param('id', { schema: LinkTypeKey }) key: string,
    @Body({ schema: UpdateLinkTypeDto }) changes: UpdateLinkTypeDto,
  ): Promise<LinkTypeView> {
    return linkTypeView(await this.types.update(key, changes));
  }

  @Delete(':id')
  @Operation({
    summary: 'Delete a link type that has no links',
    problems: ['link_type_not_found', 'link_type_in_use'],
  })
  delete(@Param('id', { schema: LinkTypeKey }) key: string): Promise<void> {
    return this.types.delete(key);
  }
}
