import { type DynamicModule, Module } from '@nestjs/common';
import { APP_INTERCEPTOR, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { ScheduleModule } from '@nestjs/schedule';
import { PlatformSettings } from './config/platform.settings.js';
import { PublicUrl } from './config/public-url.js';
import { AppKey } from './database/app-key.js';
import { Broadcast } from './database/broadcast.js';
import { Clock } from './database/clock.js';
import { connect, type Schema, type TimeLimits } from './database/data-source.js';
import { Database } from './database/database.js';
import { leaseDatabase } from './database/database-lease.js';
import { DatabaseMetrics } from './database/database-metrics.js';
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
import { isServer } from './http/is-server.js';
import { MetricsController } from './http/metrics.controller.js';
import { JobMetrics } from './jobs/job-metrics.js';
import { JobQueue } from './jobs/job-queue.js';
import { Scheduler } from './jobs/scheduler.js';
import { Metrics } from './metrics/metrics.js';
import { ModelRegistry } from './models/model-registry.js';
import { schemaOf } from './modules/module-declarations.js';
import { ModuleChecks } from './module-checks.js';
import { OutboundClient } from './outbound/outbound-client.js';
import { Outbox } from './outbox/outbox.js';
import { OutboxMetrics } from './outbox/outbox-metrics.js';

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
  Metrics,
  ModelRegistry,
  OutboundClient,
];

@Module({
  imports: [
    ScheduleModule.forRootAsync({
      inject: [HttpAdapterHost],
      // A module's `@Cron`, `@Interval` and `@Timeout` run only in a server.
      useFactory: (host: HttpAdapterHost) => ({
        cronJobs: isServer(host),
        intervals: isServer(host),
        timeouts: isServer(host),
      }),
    }),
  ],
  controllers: [HealthController, DoctorController, MetricsController],
  providers: [
    ...services,
    IdempotencyKeys,
    { provide: APP_INTERCEPTOR, useClass: IdempotencyInterceptor },
    ModuleChecks,
    ServerChecks,
    DatabaseMetrics,
    JobMetrics,
    OutboxMetrics,
  ],
  exports: services,
})
export class PlatformModule {
  /** The entities are those of whichever modules the application has. */
  static withMigrations(migrations: Schema['migrations']): DynamicModule {
    const database = {
      provide: Database,
      inject: [PlatformSettings, ModulesContainer, HttpAdapterHost],
      useFactory: (settings: PlatformSettings, modules: ModulesContainer, host: HttpAdapterHost) => {
        const schema = schemaOf(
          [...modules.values()].map(({ metatype }) => metatype),
          migrations,
        );
        // A command or a script takes as long as it needs.
        return openDatabase(settings, schema, isServer(host) ? timeLimitsOf(settings) : undefined);
      },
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
    await requireMigrated(dataSource, schema);
    return new Database(dataSource, lease, new LockWaits(settings.DATABASE_POOL_SIZE, limits?.waitMs));
  } catch (error) {
    await dataSource?.destroy();
    await lease.release();
    throw error;
  }
}
