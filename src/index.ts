// What a shop's own scripts and modules may import. Nothing here can be taken back.

// The services, which docs/scripting.md lists.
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

// What a module is made with, which docs/extending.md lists.
export { Caller } from './accounts/index.js';
export { ClaimsExpired, ClaimsReassigned, StockChanged } from './catalog/index.js';
export { FileCreated, FileDeleted } from './files/index.js';
export {
  type Gateway,
  GatewayError,
  type OnlinePayment,
  type Order,
  OrderChanged,
  type PageReport,
  PaymentGateway,
  type RefundReport,
  type RefundRequest,
} from './orders/index.js';
export {
  Access,
  type Actor,
  CliCommand,
  Database,
  declareProblems,
  EventBus,
  type ModelRecord,
  ModelRegistry,
  ModelsDeleted,
  NoIdempotencyKeys,
  Operation,
} from './platform/index.js';
export { migrateDatabase } from './schema.js';
export { createTestServer } from './server.js';
