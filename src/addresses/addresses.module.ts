import { Module } from '@nestjs/common';
import { Address } from './address.entity.js';
import { AddressesController } from './addresses.controller.js';
import { AddressesService } from './addresses.service.js';
import { AddressAssignment } from './assignments/address-assignment.entity.js';
import { AddressAssignmentsController } from './assignments/address-assignments.controller.js';
import { AddressAssignmentsService } from './assignments/address-assignments.service.js';
import { AddressCopiesService } from './copies/address-copies.service.js';
import { AddressLink } from './links/address-link.entity.js';
import { AddressLinksController } from './links/address-links.controller.js';
import { AddressLinksService } from './links/address-links.service.js';
import { AddressSearchController } from './search/address-search.controller.js';
import { AddressSearchService } from './search/address-search.service.js';
import './addresses.problems.js';

const services = [AddressesService, AddressLinksService, AddressAssignmentsService, AddressCopiesService];

@Module({
  controllers: [
    AddressesController,
    AddressSearchController,
    AddressLinksController,
    AddressAssignmentsController,
  ],
  providers: [...services, AddressSearchService],
  exports: services,
})
export class AddressesModule {
  static readonly entities = [Address, AddressLink, AddressAssignment];
}
