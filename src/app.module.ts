import { Module, type Type } from '@nestjs/common';
import { migrations } from '../migrations/index.js';
import { AccountsModule } from './accounts/index.js';
import { AddressesModule } from './addresses/index.js';
import { AttachmentsModule } from './attachments/index.js';
import { CartModule } from './cart/index.js';
import { CatalogModule } from './catalog/index.js';
import { FilesModule } from './files/index.js';
import { ImportModule } from './import/index.js';
import { LinksModule } from './links/index.js';
import { OrdersModule } from './orders/index.js';
import {
  Doctor,
  PlatformModule,
  PlatformSettings,
  type Schema,
  settingsFindings,
  type SettingsGroup,
} from './platform/index.js';
import { WarehouseModule } from './warehouse/index.js';
import { WebhooksModule } from './webhooks/index.js';

/** A module lists its tables and settings on its class, because both are needed before Nest starts. */
interface DomainModule extends Type {
  readonly entities?: readonly Type[];
  readonly settings?: readonly SettingsGroup[];
}

const modules: DomainModule[] = [
  AccountsModule,
  FilesModule,
  WarehouseModule,
  AttachmentsModule,
  AddressesModule,
  LinksModule,
  CatalogModule,
  ImportModule,
  CartModule,
  OrdersModule,
  WebhooksModule,
];

export const SCHEMA: Schema = { entities: modules.flatMap(({ entities = [] }) => entities), migrations };

export const SETTINGS: SettingsGroup[] = [
  PlatformSettings,
  ...modules.flatMap(({ settings = [] }) => settings),
];

@Module({ imports: [PlatformModule.forSchema(SCHEMA), ...modules] })
export class AppModule {
  constructor(doctor: Doctor) {
    doctor.add(() => settingsFindings(SETTINGS));
  }
}
