import { PlatformSettings } from './platform.settings.js';
import { CronExpression } from './setting-types.js';

function read(name, value) {
  process.env[name] = value;
  try {
    return new PlatformSettings()[name];
  } finally {
    delete process.env[name];
  }
}

test.each([
  ['TRUST_PROXY', '2', 2],
  ['TRUST_PROXY', 'Yes', true],
  ['TRUST_PROXY', 'Loopback, 10.0.0.0/8, fd00::/64', ['loopback', '10.0.0.0/8', 'fd00::/64']],
  ['OUTBOUND_ALLOW_HOSTS', 'Files.Internal:8080, 10.1.0.0/16', ['files.internal:8080', '10.1.0.0/16']],
  ['OUTBOUND_ALLOW_HOSTS', 'fd00::1,[fd00::2]:80,my_nas', ['fd00::1', '[fd00::2]:80', 'my_nas']],
  ['CORS_ORIGINS', 'https://Shop.example:443/', ['https://shop.example']],
  ['SHOP_TIME_ZONE', 'europe/vienna', 'Europe/Vienna'],
  ['LOG_LEVEL', 'WARN', 'warn'],
])('%s=%s is understood', (name, value, expected) => {
  expect(read(name, value)).toEqual(expected);
});

test.each([
  ['TRUST_PROXY', '10.0.0.0/99'],
  ['TRUST_PROXY', '10.0.0.0/0'],
  ['TRUST_PROXY', '10.0.1'],
  ['TRUST_PROXY', 'cafe'],
  ['OUTBOUND_ALLOW_HOSTS', 'http://files.internal/'],
  ['OUTBOUND_ALLOW_HOSTS', '*.internal'],
  ['OUTBOUND_ALLOW_HOSTS', 'one.internal two.internal'],
  ['OUTBOUND_ALLOW_HOSTS', '10.0.0.0/99'],
  ['CORS_ORIGINS', 'shop.example'],
  ['SHOP_TIME_ZONE', '+02:00'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => read(name, value)).toThrow(`Bad setting: ${name} must`);
});

test('a schedule must come round some day', () => {
  const isTaken = (text) => CronExpression.safeParse(text).success;
  expect(['0 0 29 2 *', '0 0 30 2 *', 'often'].map(isTaken)).toEqual([true, false, false]);
});
