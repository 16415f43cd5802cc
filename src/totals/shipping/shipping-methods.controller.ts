import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import {
  IdParam,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
  type ProblemCode,
} from '../../platform/index.js';
import { NewShippingMethodDto, ShippingMethodChanges } from './shipping-methods.dto.js';
import { ShippingMethodsService } from './shipping-methods.service.js';
import { ShippingMethodView, shippingMethodView } from './shipping-methods.view.js';

const problems: ProblemCode[] = ['unknown_tax_category'];

@ApiTags('Shipping')
@Requires('terms.manage')
@Controller('api/shipping-methods')
export class ShippingMethodsController {
  constructor(private readonly methods: ShippingMethodsService) {}

  @Post()
  @Operation({ summary: 'Add a shipping method', status: 201, returns: ShippingMethodView, problems })
  async create(
    @Body({ schema: NewShippingMethodDto }) request: NewShippingMethodDto,
  ): Promise<ShippingMethodView> {
    return shippingMethodView(await this.methods.create(request));
  }

  @Get()
  @Operation({ summary: 'List shipping methods', returns: pageOf(ShippingMethodView) })
  async list(@Query({ schema: PageQuery }) query: PageQuery): Promise<PageView<ShippingMethodView>> {
    return pageView(await this.methods.list(query), shippingMethodView);
  }

  @Get(':id')
  @Operation({
    summary: 'Read a shipping method',
    returns: ShippingMethodView,
    problems: ['shipping_method_not_found'],
  })
  async read(@IdParam() id: string): Promise<ShippingMethodView> {
    return shippingMethodView(await this.methods.get(id));
  }

  @Patch(':id')
  @Operation({
    summary: 'Change a shipping method',
    returns: ShippingMethodView,
    problems: ['shipping_method_not_found', ...problems],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: ShippingMethodChanges }) changes: ShippingMethodChanges,
  ): Promise<ShippingMethodView> {
    return shippingMethodView(await this.methods.update(id, changes));
  }

  @Delete(':id')
  @Operation({
    summary: 'Delete a shipping method. No order changes',
    problems: ['shipping_method_not_found'],
  })
  delete(@IdParam() id: string): Promise<void> {
    return this.methods.delete(id);
  }
}
