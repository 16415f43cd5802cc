import { Body, Controller, Delete, Get, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../accounts/index.js';
import { type Actor, IdParam, Operation } from '../platform/index.js';
import { MergeAddressDto, NewAddressDto, UpdateAddressDto } from './addresses.dto.js';
import { AddressesService } from './addresses.service.js';
import { AddressView, addressView } from './addresses.view.js';

@ApiTags('Addresses')
@Controller('api/addresses')
export class AddressesController {
  constructor(private readonly addresses: AddressesService) {}

  @Post()
  @Operation({ summary: 'Make an address', status: 201, returns: AddressView })
  async create(
    @Body({ schema: NewAddressDto }) fields: NewAddressDto,
    @Caller() actor: Actor,
  ): Promise<AddressView> {
    return addressView(await this.addresses.create(fields, actor));
  }

  @Get(':id')
  @Operation({ summary: 'Read an address', returns: AddressView, problems: ['address_not_found'] })
  async read(@IdParam() id: string, @Caller() actor: Actor): Promise<AddressView> {
    return addressView(await this.addresses.get(id, actor));
  }

  @Patch(':id')
  @Operation({
    summary: 'Change an address',
    returns: AddressView,
    problems: ['address_not_found', 'address_shared'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateAddressDto }) changes: UpdateAddressDto,
    @Caller() actor: Actor,
  ): Promise<AddressView> {
    return addressView(await this.addresses.update(id, changes, actor));
  }

  @Delete(':id')
  @Operation({
    summary: 'Delete an address. It can be restored, but its links and their assignments go for good',
    problems: ['address_not_found', 'address_shared'],
  })
  delete(@IdParam() id: string, @Caller() actor: Actor): Promise<void> {
    return this.addresses.delete(id, actor);
  }

  @Post(':id/restore')
  @Operation({ summary: 'Restore a deleted address', returns: AddressView, problems: ['address_not_found'] })
  async restore(@IdParam() id: string, @Caller() actor: Actor): Promise<AddressView> {
    return addressView(await this.addresses.restore(id, actor));
  }

  @Post(':id/merge')
  @Operation({
    summary: "Take over a duplicate's links and assignments, and delete it",
    returns: AddressView,
    problems: ['address_not_found', 'address_shared'],
  })
  async merge(
    @IdParam() id: string,
    @Body({ schema: MergeAddressDto }) body: MergeAddressDto,
    @Caller() actor: Actor,
  ): Promise<AddressView> {
    return addressView(await this.addresses.merge(id, body, actor));
  }
}
