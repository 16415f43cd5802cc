import fc from 'fast-check';
import { mayConnect } from './address-guard.js';

const may = (address, allowed = [], host = 'files.example', port = 80) =>
  mayConnect({ host, port, address }, allowed);

const PRIVATE = ['10.1.2.3', '100.64.0.1', '172.31.255.255', '192.168.0.1', 'fd00::1', 'fec0::1'];
const LOCAL = ['0.0.0.0', '127.0.0.1', '169.254.1.1', '::', '::1', 'fe80::1'];
const RESERVED = ['198.18.0.1', '224.0.0.1', '255.255.255.255', 'ff02::1'];
const PRIVATE_INSIDE_IPV6 = ['::ffff:10.0.0.1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::'];

test.each([...PRIVATE, ...LOCAL, ...RESERVED, ...PRIVATE_INSIDE_IPV6, 'not an address'])(
  '%s is refused',
  (address) => expect(may(address)).toBe(false),
);

test.each(['8.8.8.8', '172.32.0.1', '2606:4700::1111', '::ffff:8.8.8.8', '64:ff9b::808:808'])(
  '%s is public',
  (address) => expect(may(address)).toBe(true),
);

test('an IPv4 address is judged the same inside an IPv6 one', () => {
  fc.assert(
    fc.property(fc.ipV4(), (ip) => may(`::ffff:${ip}`) === may(ip) && may(`64:ff9b::${ip}`) === may(ip)),
  );
});

test.each([
  ['files.example', true],
  ['files.example:80', true],
  ['files.example:81', false],
  ['example', false],
  ['10.0.0.5', true],
  ['10.0.0.5:80', true],
  ['10.0.0.50', false],
  ['10.0.0.0/24', true],
  ['10.0.1.0/24', false],
  ['fd00::/8', false],
])('for files.example at 10.0.0.5:80, allowing %s gives %s', (entry, expected) => {
  expect(may('10.0.0.5', [entry])).toBe(expected);
});

test('an IPv6 address is allowed in any of its spellings', () => {
  expect(['::1', '[::1]', '[0:0::1]:80', '[::1]:81'].map((entry) => may('::1', [entry]))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
