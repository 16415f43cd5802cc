// `npm run check:package` makes real installations. Here the package is laid out by hand, which needs no registry.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { compile, example, node, page, rowsOf, TSC } from '../docs/manual.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { projectWith } from './project.js';

const SLOW = 400_000;
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const shop = useShop();
let project, installed, exported;

beforeAll(async () => {
  project = projectWith([...Object.keys(manifest.dependencies), '@types/node']);
  installed = path.join(project, 'node_modules/holdfast');
  for (const entry of ['package.json', ...manifest.files])
    cpSync(entry, path.join(installed, entry), { recursive: true });
  const flags = manifest.scripts['build:types'].split(' ').slice(1);
  expect(await node([TSC, ...flags, '--outDir', path.join(installed, 'dist')])).toMatchObject({ code: 0 });

  const list = `
    const entries = Object.entries(await import('holdfast'));
    console.log(JSON.stringify(entries.map(([name, type]) => [name, Object.getOwnPropertyNames(type.prototype)])))`;
  exported = Object.fromEntries(
    JSON.parse((await node(['--input-type=module', '-e', list], project)).stdout),
  );
}, SLOW);

test('the package exports these names, and none may ever be taken away', () => {
  expect(Object.keys(exported)).toEqual(
    [
      ...['AppModule', 'Problem'],
      ...['AccountsModule', 'TokensService', 'UsersService'],
      ...['AddressesModule', 'AddressesService', 'AddressLinksService'],
      ...['AttachmentsModule', 'AttachmentsService'],
      ...['CartModule', 'CartsService'],
      ...['CatalogModule', 'CategoriesService', 'PricesService', 'ProductsService', 'PropertiesService'],
      ...['RelationsService', 'StockService', 'VariantsService'],
      ...['FilesModule', 'FilesService', 'UploadsService', 'WarehouseModule'],
      ...['LinksModule', 'LinksService', 'LinkTypesService'],
      ...['OrdersModule', 'OrderActionsService', 'OrdersService'],
      ...['WebhooksModule', 'WebhooksService'],
    ].sort(),
  );
});

test('the manual lists every export, and only methods that exist', () => {
  const cells = rowsOf(page('scripting')).flat().filter(Boolean);
  const listed = cells.map((cell) => /^`(\w+)`(?:: (.*))?$/.exec(cell));
  expect(['AppModule', 'Problem', ...listed.map(([, name]) => name)].sort()).toEqual(Object.keys(exported));
  for (const [, name, methods] of listed) {
    expect(exported[name]).toEqual(expect.arrayContaining(methods?.split(', ') ?? []));
  }
});

test("the package's types need nothing that is installed only for development", () => {
  const options = { module: ts.ModuleKind.NodeNext };
  const files = new Set([path.join(installed, manifest.exports['.'].types)]);
  const untyped = new Set();
  for (const file of files) {
    for (const { fileName: name } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (name.startsWith('node:')) continue;
      const found = ts.resolveModuleName(name, file, options, ts.sys).resolvedModule?.resolvedFileName;
      if (!/\.d\.[cm]?ts$/.test(found)) untyped.add(name);
      else if (name.startsWith('.')) files.add(found);
    }
  }
  expect(files.size).toBeGreaterThan(50);
  expect([...untyped]).toEqual([]);
});

test(
  "the manual's script type-checks, changes the running shop, and hears of a refusal",
  async () => {
    const script = example('receive.mts');
    writeFileSync(path.join(project, 'receive.mts'), script);
    writeFileSync(path.join(project, 'mistaken.mts'), script.replace("'draft'", "'daft'"));
    expect(await compile(project, 'receive.mts', 'mistaken.mts')).toMatch(/^mistaken\.mts.*"daft".*\n$/);

    const receive = (units) => node(['receive.mjs', 'MUG-1', units], project, shop.env);
    expect(await receive('12')).toEqual({ code: 0, stdout: 'MUG-1 has 12 on hand.\n', stderr: '' });
    expect(await receive('-20')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^not_enough_stock: /),
    });
    const { data } = await ok(shop.admin.get('/api/products?state=draft'));
    expect(data).toMatchObject([{ sku: 'MUG-1', stock: 12 }]);
  },
  SLOW,
);
