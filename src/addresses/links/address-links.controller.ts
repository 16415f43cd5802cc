import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, ForOrderHolders } from '../../accounts/index.js';
import {
  type Actor,
  IdParam,
  type ModelRef,
  ModelRefParams,
  Operation,
  pageOf,
  type PageView,
  pageView,
} from '../../platform/index.js';
import { AddressLinkQuery, NewAddressLinkDto, UpdateAddressLinkDto } from './address-links.dto.js';
import { AddressLinksService } from './address-links.service.js';
import { AddressLinkView, addressLinkView } from './address-links.view.js';

@ApiTags('Address links')
@Controller('api')
export class AddressLinksController {
  constructor(private readonly links: AddressLinksService) {}

  @Post('models/:type/:id/addresses')
  @Operation({
    summary: 'Give a model a new or an existing address',
    status: 201,
    returns: AddressLinkView,
    problems: ['model_not_found', 'address_not_found', 'forbidden'],
  })
  async create(
    @Param({ schema: ModelRefParams }) owner: ModelRef,
    @Body({ schema: NewAddressLinkDto }) link: NewAddressLinkDto,
    @Caller() actor: Actor,
  ): Promise<AddressLinkView> {
    return addressLinkView(await this.links.create(owner, link, actor));
  }

  @Get('models/:type/:id/addresses')
  @ForOrderHolders()
  @Operation({
    summary: "List a model's address links",
    returns: pageOf(AddressLinkView),
    problems: ['token_required', 'model_not_found', 'forbidden'],
  })
  async list(
    @Param({ schema: ModelRefParams }) owner: ModelRef,
    @Query({ schema: AddressLinkQuery }) query: AddressLinkQuery,
    @Caller() actor: Actor | null,
  ): Promise<PageView<AddressLinkView>> {
    return pageView(await this.links.list(owner, query, actor), addressLinkView);
  }

  @Get('address-links/:id')
  @ForOrderHolders()
  @Operation({
    summary: 'Read an address link',
    returns: AddressLinkView,
    problems: ['token_required', 'address_link_not_found'],
  })
  async read(@IdParam() id: string, @Caller() actor: Actor | null): Promise<AddressLinkView> {
    return addressLinkView(await this.links.get(id, actor));
  }

  @Patch('address-links/:id')
  @Operation({
    summary: 'Change an address link',
    returns: AddressLinkView,
    problems: ['address_link_not_found', 'forbidden'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateAddressLinkDto }) changes: UpdateAddressLinkDto,
    @Caller() actor: Actor,
  ): Promise<AddressLinkView> {
    return addressLinkView(await this.links.update(id, changes, actor));
  }

  @Delete('address-links/:id')
  @Operation({
    summary: 'Delete an address link and its assignments. The address stays',
    problems: ['address_link_not_found', 'forbidden'],
  })
  delete(@IdParam() id: string, @Caller() actor: Actor): Promise<void> {
    return this.links.delete(id, actor);
  }
}
