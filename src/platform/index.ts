export { PlatformSettings } from './config/platform.settings.js';
export { PublicUrl } from './config/public-url.js';
export { BaseUrl, CronExpression } from './config/setting-types.js';
export { type SettingsGroup, settingsGroup } from './config/settings-group.js';
export { settingsWarnings } from './config/settings-warnings.js';
export { StartError } from './config/start-error.js';
export { VERSION } from './config/version.js';
export { AppKey } from './database/app-key.js';
export { Batcher } from './database/batcher.js';
export { Broadcast } from './database/broadcast.js';
export { Clock } from './database/clock.js';
export { CreatedAtColumn, IdColumn, SeqColumn, snakeCase } from './database/columns.js';
export { copyDatabase } from './database/copy/copy-database.js';
export { loadSnapshot } from './database/copy/load-snapshot.js';
export { type Snapshot, withSnapshot } from './database/copy/snapshot.js';
export { type Schema, withConnection } from './database/data-source.js';
export { databaseProblem, violatedConstraint } from './database/database-errors.js';
export { leaseDatabase } from './database/database-lease.js';
export { Database, RestartTransaction } from './database/database.js';
export { releaseEmbeddedLeases } from './database/embedded/embedded-lease.js';
export { epochMs, fromEpochMs } from './database/instants.js';
export { migrate } from './database/migrate.js';
export {
  arrayOf,
  containing,
  fromExcluded,
  type Statement,
  statement,
  unprepared,
} from './database/statement.js';
export { StoredValues } from './database/stored-values.js';
export { Doctor, type Finding } from './doctor/doctor.js';
export { doctorView } from './doctor/doctor.view.js';
export { settingsFindings } from './doctor/settings-findings.js';
export { EventBus } from './events/event-bus.js';
export { ACCESS, Access, type AccessLevel } from './http/access.js';
export type { Actor } from './http/actor.js';
export { namesTag } from './http/etag.js';
export { HttpPlugins } from './http/http-plugins.js';
export { type CreateApplication, createHttpServer } from './http/http-server.js';
export { Checkpoint } from './http/idempotency/checkpoint.js';
export {
  CommitsInSteps,
  GuestKeysWithin,
  NoIdempotencyKeys,
} from './http/idempotency/idempotency-options.js';
export { isServer } from './http/is-server.js';
export { IdParam, Operation } from './http/operation.js';
export {
  decodeCursor,
  foreignCursor,
  type Page,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
  paginate,
  toPage,
} from './http/pagination.js';
export { clientOf, RateLimit } from './http/rate-limit.js';
export { InFlight } from './jobs/in-flight.js';
export { type Enqueue, JobQueue } from './jobs/job-queue.js';
export { Scheduler } from './jobs/scheduler.js';
export { createLogger, NestLogger, type PinoLogger } from './logging/logger.js';
export type { ReportProgress } from './logging/report-progress.js';
export { Metrics } from './metrics/metrics.js';
export {
  modelKey,
  type ModelRef,
  ModelRefDto,
  ModelRefParams,
  ModelRefView,
  ModelTypeName,
} from './models/model-ref.js';
export {
  type Model,
  type ModelRecord,
  ModelRegistry,
  ModelsDeleted,
  type ModelType,
} from './models/model-registry.js';
export { CliCommand, commandsOf } from './modules/cli-command.js';
export {
  type DeclaringModule,
  moduleClassesOf,
  type ModuleEntry,
  schemaOf,
} from './modules/module-declarations.js';
export { loadOwnModules, OWN_MODULES } from './modules/own-modules.js';
export { claimablePort } from './network/ports.js';
export { OutboundClient, type OutboundResponse } from './outbound/outbound-client.js';
export { DUE_NOW, type Lease, type OutboxTable, wakeUp } from './outbox/outbox.queries.js';
export {
  type LoggedAttempt,
  MESSAGE_STATUSES,
  type MessageStatus,
  type OpenChannel,
  Outbox,
  type SendResult,
} from './outbox/outbox.js';
export { PlatformModule } from './platform.module.js';
export { declareProblems, type ProblemCode, type ProblemCodes } from './problems/catalogue.js';
export { errorCode, errorMessage } from './problems/causes.js';
export { type FieldError, invalid, invalidFields, isProblem, Problem } from './problems/problem.js';
export { decimalsOf, majorUnits, moneyText } from './text/money.js';
export { baseSlug, firstFreeSlug, Slug, slugKey, slugOf } from './text/slug.js';
export { DAY, HOUR, MINUTE } from './time/durations.js';
export { inZone, iso, type Moment, momentOf, parseMoment, toDate } from './time/moment.js';
export { type SteadyHours, steadyHours } from './time/utc-offsets.js';
export { camelCased } from './validation/camel-case.js';
export {
  Amount,
  BooleanText,
  commaList,
  Currency,
  Email,
  idList,
  integerText,
  isUuid,
  line,
  MAX_AMOUNT,
  MAX_IDS,
  MAX_QUANTITY,
  Meta,
  MomentText,
  numberText,
  oneOf,
  Percent,
  Quantity,
  Timestamp,
  TimeZone,
  Uuid,
  WebUrl,
} from './validation/fields.js';
export { validate } from './validation/validation.js';
