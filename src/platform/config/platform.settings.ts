import { isIP } from 'node:net';
import path from 'node:path';
import { z } from 'zod';
import { commaList, Currency, Email, integerText, line, oneOf, TimeZone } from '../validation/fields.js';
import { isAllowEntry } from '../network/address-guard.js';
import { BaseUrl } from './setting-types.js';
import { settingsGroup } from './settings-group.js';

const Origin = z
  .string()
  .refine((text) => text === '*' || /^https?:\/\/[^/]+\/?$/.test(text), {
    error: 'must list origins such as https://shop.example, or be *',
    abort: true,
  })
  .refine((text) => text === '*' || URL.canParse(text), 'must list valid origins')
  .transform((text) => (text === '*' ? text : new URL(text).origin));

const AppKey = z
  .string()
  .refine((key) => !key.startsWith('base64:') || /^base64:[\w+/-]+=*$/.test(key), 'must be valid base64')
  .transform((key) => (key.startsWith('base64:') ? Buffer.from(key.slice(7), 'base64') : Buffer.from(key)))
  .refine((bytes) => bytes.length >= 16, 'must be at least 16 bytes long');

const AllowedHost = z
  .string()
  .toLowerCase()
  .refine(isAllowEntry, 'must list hosts such as files.internal, 10.0.0.5:8080 or 10.1.0.0/16');

/** `de_AT` and `de_AT.UTF-8` are how a shell writes it. */
const Locale = z
  .string()
  .transform((name) => name.replace(/\.utf-?8$/i, '').replaceAll('_', '-'))
  .refine(isKnownLocale, 'must be a locale, such as en-GB or de-AT');

function isKnownLocale(name: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name).length > 0;
  } catch {
    return false;
  }
}

/** An address, a range, or one of Fastify's names for a range. */
function isProxy(entry: string): boolean {
  if (['loopback', 'linklocal', 'uniquelocal'].includes(entry)) return true;
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(entry) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

/** `true`, a number of hops, or the proxies' addresses and ranges. */
const TrustProxy = z.string().transform((text, context): boolean | number | string[] => {
  if (/^\d+$/.test(text)) return Number(text);
  const flag = z.stringbool().safeParse(text);
  if (flag.success) return flag.data;
  const proxies = text.split(',').map((entry) => entry.trim().toLowerCase());
  if (proxies.every(isProxy)) return proxies;
  context.addIssue('must be true, false, a number of proxies, or their addresses');
  return z.NEVER;
});

export class PlatformSettings extends settingsGroup(
  z.object({
    HOST: z.string().default('127.0.0.1'),
    PORT: integerText(0, 65_535).default(9300),
    PUBLIC_URL: BaseUrl.optional(),
    DATA_DIR: z
      .string()
      .default('./data')
      .transform((folder) => path.resolve(folder)),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must be a URL such as postgres://user:password@host/database')
      .optional(),
    DATABASE_POOL_SIZE: integerText(2, 1000).default(10),
    DATABASE_WAIT_SECONDS: integerText(1, 3600).default(15),
    DATABASE_STATEMENT_SECONDS: integerText(1, 3600).default(30),
    APP_KEY: AppKey.optional(),
    SHOP_NAME: line().default('Holdfast'),
    SHOP_ADDRESS: line().optional(),
    SHOP_PHONE: line(64).optional(),
    SHOP_EMAIL: Email.optional(),
    SHOP_LOCALE: Locale.default('en-US'),
    SHOP_CURRENCY: Currency.default('USD'),
    SHOP_TIME_ZONE: TimeZone.default('UTC'),
    CORS_ORIGINS: commaList(Origin).default([]),
    TRUST_PROXY: TrustProxy.default(false),
    RATE_LIMIT_PER_MINUTE: integerText(0, 1_000_000_000).default(1200),
    OUTBOUND_ALLOW_HOSTS: commaList(AllowedHost).default([]),
    HOLDFAST_MODULES: commaList(z.string()).default([]),
    LOG_LEVEL: oneOf(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  }),
) {}
