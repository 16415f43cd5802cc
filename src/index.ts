// What a user's own script may import. Nothing here can be taken back, and docs/scripting.md lists it all.
export { AccountsModule, TokensService, UsersService } from './accounts/index.js';
export { AddressesModule, AddressesService, AddressLinksService } from './addresses/index.js';
export { AppModule } from './app.module.js';
export { AttachmentsModule, AttachmentsService } from './attachments/index.js';
export { CartModule, CartsService } from './cart/index.js';
export {
  CatalogModule,
  CategoriesService,
  PricesService,
  ProductsService,
  PropertiesService,
  RelationsService,
  StockService,
  VariantsService,
} from './catalog/index.js';
export { FilesModule, FilesService, UploadsService } from './files/index.js';
export { LinksModule, LinksService, LinkTypesService } from './links/index.js';
export { OrderActionsService, OrdersModule, OrdersService } from './orders/index.js';
export { Problem } from './platform/index.js';
export { WarehouseModule } from './warehouse/index.js';
export { WebhooksModule, WebhooksService } from './webhooks/index.js';
