import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import {
  Access,
  IdParam,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
} from '../../platform/index.js';
import { IdOrSlug } from '../slugs/id-or-slug.js';
import { NewPropertyDto, UpdatePropertyDto } from './properties.dto.js';
import { PropertiesService } from './properties.service.js';
import { PropertyView, propertyView } from './property.view.js';

@ApiTags('Properties')
@Requires('catalog.write')
@Controller('api/properties')
export class PropertiesController {
  constructor(private readonly properties: PropertiesService) {}

  @Post()
  @Operation({ summary: 'Define a property', status: 201, returns: PropertyView, problems: ['slug_taken'] })
  async create(@Body({ schema: NewPropertyDto }) property: NewPropertyDto): Promise<PropertyView> {
    return propertyView(await this.properties.create(property));
  }

  @Get()
  @Access('public')
  @Operation({ summary: 'List properties', returns: pageOf(PropertyView) })
  async list(@Query({ schema: PageQuery }) query: PageQuery): Promise<PageView<PropertyView>> {
    return pageView(await this.properties.list(query), propertyView);
  }

  @Get(':id')
  @Access('public')
  @Operation({
    summary: 'Read a property by id or slug',
    returns: PropertyView,
    problems: ['property_not_found'],
  })
  async read(@Param('id', { schema: IdOrSlug }) key: string): Promise<PropertyView> {
    return propertyView(await this.properties.get(key));
  }

  @Patch(':id')
  @Operation({
    summary: 'Change a property. Its slug and type are fixed while products use it',
    returns: PropertyView,
    problems: ['property_not_found', 'slug_taken', 'property_in_use'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdatePropertyDto }) changes: UpdatePropertyDto,
  ): Promise<PropertyView> {
    return propertyView(await this.properties.update(id, changes));
  }

  @Delete(':id')
  @Operation({ summary: 'Delete an unused property', problems: ['property_not_found', 'property_in_use'] })
  delete(@IdParam() id: string): Promise<void> {
    return this.properties.delete(id);
  }
}
