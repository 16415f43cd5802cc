import { Module } from '@nestjs/common';
import { migrations } from '../migrations/index.js';
import { AccountsModule } from './accounts/index.js';
import { AddressesModule } from './addresses/index.js';
import { AttachmentsModule } from './attachments/index.js';
import { CalendarsModule } from './calendars/index.js';
import { CartModule } from './cart/index.js';
import { CatalogModule } from './catalog/index.js';
import { FilesModule } from './files/index.js';
import { ImportModule } from './import/index.js';
import { LinksModule } from './links/index.js';
import { MailModule } from './mail/index.js';
import { OrdersModule } from './orders/index.js';
import { PagesModule } from './pages/index.js';
import {
  type DeclaringModule,
  Doctor,
  OWN_MODULES,
  PlatformModule,
  PlatformSettings,
  settingsFindings,
  type SettingsGroup,
} from './platform/index.js';
import { ReportsModule } from './reports/index.js';
import { TotalsModule } from './totals/index.js';
import { WarehouseModule } from './warehouse/index.js';
import { WebhooksModule } from './webhooks/index.js';

export const BUILT_IN_MODULES: DeclaringModule[] = [
  AccountsModule,
  FilesModule,
  WarehouseModule,
  AttachmentsModule,
  AddressesModule,
  LinksModule,
  CatalogModule,
  ImportModule,
  TotalsModule,
  CartModule,
  OrdersModule,
  ReportsModule,
  CalendarsModule,
  WebhooksModule,
  MailModule,
  PagesModule,
];

export const SETTINGS: SettingsGroup[] = [
  PlatformSettings,
  ...BUILT_IN_MODULES.flatMap(({ settings = [] }) => settings),
];

@Module({ imports: [PlatformModule.withMigrations(migrations), ...BUILT_IN_MODULES, OWN_MODULES] })
export class AppModule {
  constructor(doctor: Doctor) {
    doctor.add(() => settingsFindings(SETTINGS));
  }
}
