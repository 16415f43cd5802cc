import { type DynamicModule, Module } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { ScheduleModule } from '@nestjs/schedule';
import { AppKey } from './config/app-key.js';
import { PlatformSettings } from './config/platform.settings.js';
import { PublicUrl } from './config/public-url.js';
import { Broadcast } from './database/broadcast.js';
import { connect, type Schema } from './database/data-source.js';
import { leaseDatabase } from './database/database-lease.js';
import { Database } from './database/database.js';
import { requireMigrated } from './database/migrate.js';
import { StoredValues } from './database/stored-values.js';
import { EventBus } from './events/event-bus.js';
import { HealthController } from './http/health.controller.js';
import { HttpPlugins } from './http/http-plugins.js';
import { IdempotencyKeys } from './http/idempotency/idempotency-keys.js';
import { IdempotencyInterceptor } from './http/idempotency/idempotency.interceptor.js';
import { JobQueue } from './jobs/job-queue.js';
import { Scheduler } from './jobs/scheduler.js';
import { ModelRegistry } from './models/model-registry.js';
import { OutboundClient } from './outbound/index.js';
import { Clock } from './time/clock.js';

const services = [
  PlatformSettings,
  PublicUrl,
  AppKey,
  StoredValues,
  Clock,
  EventBus,
  Broadcast,
  JobQueue,
  Scheduler,
  HttpPlugins,
  ModelRegistry,
  OutboundClient,
];

@Module({
  imports: [DiscoveryModule, ScheduleModule.forRoot()],
  controllers: [HealthController],
  providers: [...services, IdempotencyKeys, IdempotencyInterceptor],
  exports: services,
})
export class PlatformModule {
  static forSchema(schema: Schema): DynamicModule {
    const database = {
      provide: Database,
      inject: [PlatformSettings],
      useFactory: (settings: PlatformSettings) => openDatabase(settings, schema),
    };
    return { module: PlatformModule, global: true, providers: [database], exports: [Database] };
  }
}

/** An application never creates or migrates its database: `serve` and `migrate` do that beforehand. */
async function openDatabase(settings: PlatformSettings, schema: Schema): Promise<Database> {
  const lease = await leaseDatabase(settings, { create: false });
  let dataSource;
  try {
    dataSource = await connect(lease.url, schema, settings.DATABASE_POOL_SIZE);
    await requireMigrated(dataSource);
    return new Database(dataSource, lease);
  } catch (error) {
    await dataSource?.destroy();
    await lease.release();
    throw error;
  }
}
