import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import { Access, IdParam, Operation, pageOf, type PageView, pageView } from '../../platform/index.js';
import { IdOrSlug } from '../slugs/id-or-slug.js';
import { CategoryQuery, NewCategoryDto, UpdateCategoryDto } from './categories.dto.js';
import { CategoriesService } from './categories.service.js';
import { CategoryView, categoryView } from './category.view.js';

@ApiTags('Categories')
@Requires('catalog.write')
@Controller('api/categories')
export class CategoriesController {
  constructor(private readonly categories: CategoriesService) {}

  @Post()
  @Operation({
    summary: 'Create a category',
    status: 201,
    returns: CategoryView,
    problems: ['slug_taken', 'unknown_category'],
  })
  async create(@Body({ schema: NewCategoryDto }) category: NewCategoryDto): Promise<CategoryView> {
    return categoryView(await this.categories.create(category));
  }

  @Get()
  @Access('public')
  @Operation({ summary: 'List categories', returns: pageOf(CategoryView) })
  async list(@Query({ schema: CategoryQuery }) query: CategoryQuery): Promise<PageView<CategoryView>> {
    return pageView(await this.categories.list(query), categoryView);
  }

  @Get(':id')
  @Access('public')
  @Operation({
    summary: 'Read a category by id or slug',
    returns: CategoryView,
    problems: ['category_not_found'],
  })
  async read(@Param('id', { schema: IdOrSlug }) key: string): Promise<CategoryView> {
    return categoryView(await this.categories.get(key));
  }

  @Patch(':id')
  @Operation({
    summary: 'Rename or move a category',
    returns: CategoryView,
    problems: ['category_not_found', 'slug_taken', 'unknown_category', 'category_cycle'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateCategoryDto }) changes: UpdateCategoryDto,
  ): Promise<CategoryView> {
    return categoryView(await this.categories.update(id, changes));
  }

  @Delete(':id')
  @Operation({
    summary: 'Delete a category. Its products stay, and its children move up',
    problems: ['category_not_found'],
  })
  delete(@IdParam() id: string): Promise<void> {
    return this.categories.delete(id);
  }
}
