import { findNearMisses } from './near-misses.js';

const SETTINGS =
  `HOST PORT APP_KEY DATA_DIR DATABASE_URL ADMIN_PASSWORD SHOP_CURRENCY SHOP_TIME_ZONE SHOP_LANGUAGE CORS_ORIGINS
  STRIPE_SECRET_KEY STRIPE_API_URL CART_HOLD_SECONDS FILES_MAX_SIZE_IN_BYTES`.split(/\s+/);

test.each([
  ['shop_currency', 'SHOP_CURRENCY'],
  ['shopCurrency', 'SHOP_CURRENCY'],
  ['SHOP-CURRENCY', 'SHOP_CURRENCY'],
  ['SHOP_CURENCEY', 'SHOP_CURRENCY'],
  ['CURRENCY_SHOP', 'SHOP_CURRENCY'],
  ['HOLDFAST_SHOP_CURRENCY', 'SHOP_CURRENCY'],
  ['SHOP_TIMEZONE', 'SHOP_TIME_ZONE'],
  ['CURRENCY', 'SHOP_CURRENCY'],
  ['TIMEZONE', 'SHOP_TIME_ZONE'],
  ['CORS_ORIGIN', 'CORS_ORIGINS'],
  ['DATABASE_URI', 'DATABASE_URL'],
  ['PROT', 'PORT'],
  ['CART_HOLD_MINUTES', 'CART_HOLD_SECONDS'],
  ['FILES_MAX_SIZE', 'FILES_MAX_SIZE_IN_BYTES'],
])('%s is a slip for %s', (given, meant) => {
  expect(findNearMisses([given], SETTINGS)).toEqual([{ given, meant }]);
});

test("other programs' variables are no slips", () => {
  const theirs =
    `HOME LANGUAGE HOSTNAME HOSTS PATH POST SORT PGPORT PGHOST API_KEY APP_KEYS APP_ENV XDG_DATA_DIRS _
    TEST_DATABASE_URL DATABASE_URL_2 DATABASE_USER PGADMIN_PASSWORD DB_ADMIN_PASSWORD STRIPE_PUBLIC_KEY
    STRIPE_API_KEY S3_SECRET_KEY HOLDFAST_PORT npm_config_port`.split(/\s+/);

  expect(findNearMisses(theirs, SETTINGS)).toEqual([]);
});

test('a name beside the setting that it resembles is no slip', () => {
  expect(findNearMisses(['DATABASE_URI', 'DATABASE_URL'], SETTINGS)).toEqual([]);
});
