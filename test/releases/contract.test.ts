import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { useShop } from '../support/shop.js';
import { scratchFolder } from '../support/test-run.js';
import { breaksIn, PARTS } from './contract/breaks.js';
import { contractOf } from './contract/contract.js';
import { describeTypes } from './contract/describe-types.js';
import { DELIBERATE_CHANGES } from './deliberate-changes.js';
import { releases } from './releases.js';

const shop = useShop();
let today;

beforeAll(async () => {
  today = await contractOf('.', shop);
});

describe.each(releases())('a program written against $commit', ({ commit, read }) => {
  test.each(PARTS)('still finds its %s', (part) => {
    const breaks = breaksIn(part, JSON.parse(read(`${part}.json`)), today[part]);
    expect(breaks.sort()).toEqual((DELIBERATE_CHANGES[commit]?.[part] ?? []).toSorted());
  });
});

describe('the checks', () => {
  /** The breaks between today's contract and a copy of it that `change` has spoiled. */
  function breaksAfter(part, change) {
    const changed = JSON.parse(JSON.stringify(today[part]));
    change(changed);
    return breaksIn(part, today[part], changed);
  }

  const refunds = (api) => api.paths['/api/orders/{id}/refunds'].post;
  const request = (api) => refunds(api).requestBody.content['application/json'].schema;
  const refund = (api) => api.components.schemas.Refund;
  const ROUTE = 'POST /api/orders/{id}/refunds';

  test.each([
    [`${ROUTE}: was removed`, (api) => delete api.paths['/api/orders/{id}/refunds']],
    [`${ROUTE} 201: was removed`, (api) => delete refunds(api).responses[201]],
    [
      `${ROUTE} problems: "refund_refused" was removed`,
      (api) =>
        (refunds(api)['x-problems'] = refunds(api)['x-problems'].filter((code) => code !== 'refund_refused')),
    ],
    [
      `${ROUTE} parameters.query.why: is newly required`,
      (api) => refunds(api).parameters.push({ in: 'query', name: 'why', required: true }),
    ],
    [`${ROUTE} body.restock: was removed`, (api) => delete request(api).properties.restock],
    [`${ROUTE} body.amount: is newly required`, (api) => (request(api).required = ['amount'])],
    [`${ROUTE} body.amount: has a stricter maximum`, (api) => (request(api).properties.amount.maximum = 5)],
    [
      'POST /api/carts: is closed to some who could call it',
      (api) => (api.paths['/api/carts'].post['x-access'] = 'user'),
    ],
    ['Refund.restock: was removed', (api) => delete refund(api).properties.restock],
    ['Refund.amount: may newly be null', (api) => (refund(api).properties.amount.type = ['integer', 'null'])],
    ['Refund.amount: may newly be string', (api) => (refund(api).properties.amount.type = 'string')],
    ['Refund.id: may newly be missing', (api) => refund(api).required.shift()],
    ['Refund.status: "pending" was removed', (api) => refund(api).properties.status.enum.shift()],
  ])('of routes notice %s', (line, change) => {
    expect(breaksAfter('openapi', change)).toEqual([line]);
  });

  test('of routes let a request widen and an answer grow', () => {
    const breaks = breaksAfter('openapi', (api) => {
      Object.assign(request(api).properties, {
        why: { type: 'string' },
        amount: { type: ['number', 'null'] },
      });
      Object.assign(refund(api).properties, { why: { type: 'string' }, failure: { type: 'string' } });
      refund(api).properties.status.enum.push('disputed');
    });
    expect(breaks).toEqual([]);
  });

  test.each([
    ['stock:audit: was removed', (all) => delete all['stock:audit']],
    ['serve --demo: was removed', (all) => delete all.serve.flags['--demo']],
    ['serve --demo: takes its value in another way', (all) => (all.serve.flags['--demo'].value = 'one')],
    ['serve --port: is newly required', (all) => (all.serve.flags['--port'] = { required: true })],
    ['stock:adjust argument 2: was removed', (all) => all['stock:adjust'].arguments.pop()],
    [
      'users:create argument 1: is newly required',
      (all) => (all['users:create'].arguments[0].required = true),
    ],
  ])('of commands notice %s', (line, change) => {
    expect(breaksAfter('commands', change)).toEqual([line]);
  });

  test.each([
    ['APP_KEY: was removed', ({ defaults }) => delete defaults.APP_KEY],
    ['PORT: has the new default 80', ({ defaults }) => (defaults.PORT = 80)],
    [
      'A setting is newly required. APP_KEY is required.',
      ({ required }) => required.push('APP_KEY is required.'),
    ],
  ])('of settings notice %s', (line, change) => {
    expect(breaksAfter('settings', change)).toEqual([line]);
  });

  const SOURCE = `
    interface Room { name: string; twin: Room | null }
    export class Rooms {
      get(id: string, options?: { floor?: number }): Promise<Room[]> { throw 0; }
    }`;

  function typesOf(source) {
    const file = path.join(scratchFolder(), 'index.ts');
    writeFileSync(file, source);
    return describeTypes(file, { strict: true, lib: ['lib.es5.d.ts'], types: [] });
  }

  test.each([
    ['export class', 'class Gone {} export {}; class', ['Rooms: was removed']],
    ['get(', '/** @internal */ get(', ['Rooms.get: was removed']],
    ['options?', 'options', ['Rooms.get(2): is newly required', 'Rooms.get(2): undefined was removed']],
    [
      'floor?',
      'floor',
      ['Rooms.get(2).floor: undefined was removed', 'Rooms.get(2).floor: is newly required'],
    ],
    ['id: string', 'id: number', ['Rooms.get(1): string was removed']],
    ['name: string', 'name: string | null', ['Room.name: may newly be null']],
    ['name: string', 'title: string', ['Room.name: was removed']],
    ['Promise<Room[]>', 'Room[]', ['Rooms.get(): may newly be array']],
    ['name: string', 'name: string; beds: number', []],
    ['id: string', 'id: string | number', []],
  ])('of exported types judge %s becoming %s', (before, after, lines) => {
    expect(breaksIn('types', typesOf(SOURCE), typesOf(SOURCE.replace(before, after)))).toEqual(lines);
  });
});
