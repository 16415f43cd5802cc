import { z } from 'zod';
import {
  BaseUrl,
  BooleanText,
  commaList,
  CronExpression,
  integerText,
  oneOf,
  settingsGroup,
} from '../platform/index.js';
import { TypePattern } from './content/type-patterns.js';

const MIB = 1024 ** 2;
const GIB = 1024 ** 3;

const Bytes = integerText(1, Number.MAX_SAFE_INTEGER);
const Pixels = integerText(1, 100_000);
const Seconds = integerText(1, 86_400);

const RoutePrefix = z
  .string()
  .regex(/^\/?[\w-][\w.-]*(\/[\w-][\w.-]*)*\/?$/, 'must be a path such as api/files')
  .transform((prefix) => prefix.replace(/^\/|\/$/g, ''));

const ClamdUrl = z.string().transform((text, context): { path: string } | { host: string; port: number } => {
  if (/^(unix:|\/)/.test(text)) return { path: text.replace(/^unix:(\/\/)?/, '') };
  const url = text.includes('://') ? text : `tcp://${text}`;
  if (/^(tcp|clamd):\/\/./.test(url) && URL.canParse(url)) {
    const { hostname, port } = new URL(url);
    return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || 3310) };
  }
  context.addIssue('must be a URL such as tcp://127.0.0.1:3310 or unix:///run/clamav/clamd.ctl');
  return z.NEVER;
});

export class StorageSettings extends settingsGroup(
  z
    .object({
      FILES_BACKEND: oneOf(['LOCAL', 'S3']).default('LOCAL'),
      FILES_LOCAL_FILE_DIR: z.string().optional(),
      FILES_AWS_REGION: z.string().optional(),
      FILES_AWS_BUCKET_NAME: z.string().optional(),
      FILES_AWS_ENDPOINT: BaseUrl.optional(),
      FILES_SWEEP_CRON: CronExpression.default('* * * * *'),
    })
    .refine((settings) => settings.FILES_BACKEND !== 'S3' || settings.FILES_AWS_BUCKET_NAME, {
      path: ['FILES_AWS_BUCKET_NAME'],
      error: 'is required when FILES_BACKEND is S3',
    }),
) {}

export class UploadSettings extends settingsGroup(
  z.object({
    FILES_MAX_SIZE_IN_BYTES: Bytes.default(50 * MIB),
    FILES_MAX_RESUMABLE_SIZE_IN_BYTES: Bytes.default(5 * GIB),
    FILES_ALLOWED_TYPES: commaList(TypePattern).default([]),
    FILES_QUOTA_IN_BYTES: integerText(0, Number.MAX_SAFE_INTEGER).default(GIB),
    FILES_UPLOADERS: oneOf(['users', 'staff']).default('users'),
    FILES_DISK_RESERVE_IN_BYTES: integerText(0, Number.MAX_SAFE_INTEGER).optional(),
    FILES_CLAMD_URL: ClamdUrl.optional(),
    FILES_IMAGE_TYPES: commaList(TypePattern).default(['jpg', 'png', 'gif', 'webp', 'heic', 'heif']),
    FILES_IMAGE_MAX_SIZE_IN_BYTES: Bytes.default(50 * MIB),
    FILES_IMAGE_MIN_SIDE: Pixels.default(100),
    FILES_IMAGE_MAX_SIDE: Pixels.default(16_384),
    FILES_IDLE_TIMEOUT_SECONDS: Seconds.default(60),
    FILES_URL_TIMEOUT_SECONDS: Seconds.default(30),
  }),
) {}

/** Some of the warehouse's settings are here, because every file's URL and access rule depend on them. */
export class ServingSettings extends settingsGroup(
  z
    .object({
      FILES_ACCESS_CONTROL: BooleanText.default(false),
      FILES_ROUTE_PREFIX: RoutePrefix.default('api/files'),
      WAREHOUSE_ENABLED: BooleanText.default(true),
      WAREHOUSE_PREFIX: RoutePrefix.default('warehouse'),
      WAREHOUSE_PUBLIC_URL: BaseUrl.optional(),
      WAREHOUSE_REQUIRE_LOGIN: BooleanText.default(false),
      WAREHOUSE_CACHE_SECONDS: integerText(0, 31_536_000).default(3600),
    })
    .refine((settings) => settings.WAREHOUSE_PREFIX !== settings.FILES_ROUTE_PREFIX, {
      path: ['WAREHOUSE_PREFIX'],
      error: 'must differ from FILES_ROUTE_PREFIX',
    }),
) {}
