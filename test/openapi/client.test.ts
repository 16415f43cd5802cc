import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { compile, example, node, page } from '../docs/manual.js';
import { projectWith } from '../package/project.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';

const GENERATOR = path.resolve('node_modules/openapi-typescript/bin/cli.js');

const shop = useShop();

test("a client generated from the document type-checks the manual's program, which books a room", async () => {
  const room = await ok(shop.admin.post('/api/products', { type: 'booking', name: 'Room 1', stock: 1 }));
  const pool = await ok(
    shop.admin.post('/api/products', { type: 'pool', name: 'Double room', price: 12000 }),
  );
  await ok(shop.admin.post(`/api/products/${pool.id}/relations`, { type: 'single', product_ids: [room.id] }));

  const project = projectWith(['openapi-fetch', '@types/node']);
  const flags = /^npx openapi-typescript \S+ (.*)$/m.exec(page('scripting'))[1].split(' ');
  const generated = await node([GENERATOR, `${shop.url}/api/openapi.json`, ...flags], project);
  expect(generated).toMatchObject({ code: 0, stderr: '' });

  const program = example('book.mts');
  writeFileSync(path.join(project, 'book.mts'), program);
  writeFileSync(
    path.join(project, 'mistaken.mts'),
    program.replace('order.data.number', 'order.data.numeral'),
  );
  expect(await compile(project, 'book.mts', 'mistaken.mts')).toMatch(/^mistaken\.mts.*'numeral'.*\n$/);

  const { stdout, stderr } = await node(['book.mjs', shop.url], project);
  const [order] = (await ok(shop.admin.get('/api/orders'))).data;
  expect(stdout + stderr).toBe(`Booked: Double room, as order ${order.number}.\n`);
  expect(order.total).toBe(24000);
  expect((await node(['book.mjs', shop.url], project)).stderr).toContain('No room is free.');
}, 300_000);
