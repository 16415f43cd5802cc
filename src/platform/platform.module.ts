import { type DynamicModule, Module } from '@nestjs/common';
import { DiscoveryModule, HttpAdapterHost } from '@nestjs/core';
import { ScheduleModule } from '@nestjs/schedule';
import { PlatformSettings } from './config/platform.settings.js';
import { PublicUrl } from './config/public-url.js';
import { AppKey } from './database/app-key.js';
import { Broadcast } from './database/broadcast.js';
import { Clock } from './database/clock.js';
import { connect, type Schema, type TimeLimits } from './database/data-source.js';
import { Database } from './database/database.js';
import { leaseDatabase } from './database/database-lease.js';
import { LockWaits } from './database/lock-waits.js';
import { requireMigrated } from './database/migrate.js';
import { StoredValues } from './database/stored-values.js';
import { Doctor } from './doctor/doctor.js';
import { DoctorController } from './doctor/doctor.controller.js';
import { ServerChecks } from './doctor/server-checks.js';
import { EventBus } from './events/event-bus.js';
import { HealthController } from './http/health.controller.js';
import { HttpPlugins } from './http/http-plugins.js';
import { Checkpoint } from './http/idempotency/checkpoint.js';
import { IdempotencyKeys } from './http/idempotency/idempotency-keys.js';
import { IdempotencyInterceptor } from './http/idempotency/idempotency.interceptor.js';
import { JobQueue } from './jobs/job-queue.js';
import { Scheduler } from './jobs/scheduler.js';
import { ModelRegistry } from './models/model-registry.js';
import { OutboundClient } from './outbound/outbound-client.js';
import { Outbox } from './outbox/outbox.js';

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
  Outbox,
  HttpPlugins,
  Checkpoint,
  Doctor,
  ModelRegistry,
  OutboundClient,
];

@Module({
  imports: [DiscoveryModule, ScheduleModule.forRoot()],
  controllers: [HealthController, DoctorController],
  providers: [...services, IdempotencyKeys, IdempotencyInterceptor, ServerChecks],
  exports: services,
})
export class PlatformModule {
  static forSchema(schema: Schema): DynamicModule {
    const database = {
      provide: Database,
      inject: [PlatformSettings, HttpAdapterHost],
      // Only a server has an adapter. A command or a script takes as long as it needs.
      useFactory: (settings: PlatformSettings, { httpAdapter }: { httpAdapter?: unknown }) =>
        openDatabase(settings, schema, httpAdapter ? timeLimitsOf(settings) : undefined),
    };
    return { module: PlatformModule, global: true, providers: [database], exports: [Database] };
  }
}

function timeLimitsOf(settings: PlatformSettings): TimeLimits {
  return {
    waitMs: settings.DATABASE_WAIT_SECONDS * 1000,
    statementMs: settings.DATABASE_STATEMENT_SECONDS * 1000,
  };
}

/** An application never creates or migrates its database: `serve` and `migrate` do that beforehand. */
async function openDatabase(
  settings: PlatformSettings,
  schema: Schema,
  limits?: TimeLimits,
): Promise<Database> {
  const lease = await leaseDatabase(settings, { create: false });
  let dataSource;
  try {
    dataSource = await connect(lease.url, schema, settings.DATABASE_POOL_SIZE, limits);
    await requireMigrated(dataSource);
    return new Database(dataSource, lease, new LockWaits(settings.DATABASE_POOL_SIZE, limits?.waitMs));
  } catch (error) {
    await dataSource?.destroy();
    await lease.release();
    throw error;
  }
}
