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
import {
  AddressAssignmentQuery,
  NewAddressAssignmentDto,
  UpdateAddressAssignmentDto,
} from './address-assignments.dto.js';
import { AddressAssignmentsService } from './address-assignments.service.js';
import { AddressAssignmentView, addressAssignmentView } from './address-assignments.view.js';

@ApiTags('Address assignments')
@Controller('api')
export class AddressAssignmentsController {
  constructor(private readonly assignments: AddressAssignmentsService) {}

  @Post('models/:type/:id/address-assignments')
  @Operation({
    summary: 'Let a model use an address link in a role',
    status: 201,
    returns: AddressAssignmentView,
    problems: ['model_not_found', 'address_link_not_found', 'forbidden'],
  })
  async create(
    @Param({ schema: ModelRefParams }) model: ModelRef,
    @Body({ schema: NewAddressAssignmentDto }) assignment: NewAddressAssignmentDto,
    @Caller() actor: Actor,
  ): Promise<AddressAssignmentView> {
    return addressAssignmentView(await this.assignments.create(model, assignment, actor));
  }

  @Get('models/:type/:id/address-assignments')
  @ForOrderHolders()
  @Operation({
    summary: "List a model's address assignments",
    returns: pageOf(AddressAssignmentView),
    problems: ['token_required', 'model_not_found', 'forbidden'],
  })
  async list(
    @Param({ schema: ModelRefParams }) model: ModelRef,
    @Query({ schema: AddressAssignmentQuery }) query: AddressAssignmentQuery,
    @Caller() actor: Actor | null,
  ): Promise<PageView<AddressAssignmentView>> {
    return pageView(await this.assignments.list(model, query, actor), addressAssignmentView);
  }

  @Get('address-assignments/:id')
  @ForOrderHolders()
  @Operation({
    summary: 'Read an address assignment',
    returns: AddressAssignmentView,
    problems: ['token_required', 'address_assignment_not_found'],
  })
  async read(@IdParam() id: string, @Caller() actor: Actor | null): Promise<AddressAssignmentView> {
    return addressAssignmentView(await this.assignments.get(id, actor));
  }

  @Patch('address-assignments/:id')
  @Operation({
    summary: 'Change an address assignment',
    returns: AddressAssignmentView,
    problems: ['address_assignment_not_found', 'address_link_not_found', 'forbidden'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateAddressAssignmentDto }) changes: UpdateAddressAssignmentDto,
    @Caller() actor: Actor,
  ): Promise<AddressAssignmentView> {
    return addressAssignmentView(await this.assignments.update(id, changes, actor));
  }

  @Delete('address-assignments/:id')
  @Operation({
    summary: 'Delete an address assignment. The link and the address stay',
    problems: ['address_assignment_not_found', 'forbidden'],
  })
  delete(@IdParam() id: string, @Caller() actor: Actor): Promise<void> {
    return this.assignments.delete(id, actor);
  }
}
