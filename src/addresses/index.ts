export { keyOf, postalKeyOf } from './address-keys.js';
export { blankable, CountryCode, optionalText } from './addresses.dto.js';
export { AddressesModule } from './addresses.module.js';
export { AddressesService } from './addresses.service.js';
export { AddressAssignmentsService } from './assignments/address-assignments.service.js';
export { AddressSourceDto } from './copies/address-copies.dto.js';
export { AddressCopiesService, type AddressCopy } from './copies/address-copies.service.js';
export { AddressCopyView, addressCopyView } from './copies/address-copies.view.js';
export { AddressLinksService } from './links/address-links.service.js';
