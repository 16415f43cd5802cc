export { AppKey } from './config/app-key.js';
export { PlatformSettings } from './config/platform.settings.js';
export { PublicUrl } from './config/public-url.js';
export { BaseUrl, CronExpression } from './config/setting-types.js';
export { settingsGroup, type SettingsGroup } from './config/settings-group.js';
export { StartError } from './config/start-error.js';
export { VERSION } from './config/version.js';
export { Broadcast } from './database/broadcast.js';
export { CreatedAtColumn, IdColumn, SeqColumn } from './database/columns.js';
export { copyDatabase } from './database/copy/copy-database.js';
export type { Schema } from './database/data-source.js';
export { databaseProblem, violatedConstraint } from './database/database-errors.js';
export { leaseDatabase } from './database/database-lease.js';
export { Database, RestartTransaction } from './database/database.js';
export { releaseEmbeddedLeases } from './database/embedded/embedded-lease.js';
export { migrate } from './database/migrate.js';
export { arrayOf, containing, statement, type Statement, unprepared } from './database/statement.js';
export { StoredValues } from './database/stored-values.js';
export { EventBus } from './events/event-bus.js';
export { ACCESS, Access, type AccessLevel } from './http/access.js';
export type { Actor } from './http/actor.js';
export { camelCased, type CamelCased } from './http/camel-case.js';
export * from './http/fields.js';
export { HttpPlugins } from './http/http-plugins.js';
export { createHttpServer } from './http/http-server.js';
export {
  CommitsInSteps,
  GuestKeysWithin,
  NoIdempotencyKeys,
} from './http/idempotency/idempotency-options.js';
export { IdParam, Operation } from './http/operation.js';
export * from './http/pagination.js';
export { claimablePort } from './http/ports.js';
export { PROBLEM_JSON } from './http/problem.filter.js';
export { validate } from './http/validation.js';
export { type Enqueue, JobQueue } from './jobs/job-queue.js';
export { Scheduler } from './jobs/scheduler.js';
export { createLogger, NestLogger } from './logging/logger.js';
export * from './models/model-ref.js';
export * from './models/model-registry.js';
export * from './outbound/index.js';
export { PlatformModule } from './platform.module.js';
export type { ProblemCode } from './problems/catalogue.js';
export { errorCode, errorMessage } from './problems/causes.js';
export * from './problems/problem.js';
export { slugOf } from './text/slug.js';
export { Clock } from './time/clock.js';
export * from './time/moment.js';
