import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { compile, example, node, page, rowsOf, TSC } from '../docs/manual.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { manifest, projectWithHoldfast } from './project.js';

const SLOW = 400_000;
const shop = useShop();
let project, installed, exported, types;

beforeAll(async () => {
  ({ project, installed } = await projectWithHoldfast(['@types/node', '@nestjs/testing']));

  const list = `console.log(Object.keys(await import('holdfast')).join())`;
  exported = (await node(['--input-type=module', '-e', list], project)).stdout.trim().split(',');

  const entry = path.join(installed, manifest.exports['.'].types);
  const typeRoots = [path.join(project, 'node_modules/@types')];
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: ['node'], typeRoots };
  const program = ts.createProgram([entry], options);
  types = { program, entry: program.getSourceFile(entry) };
}, SLOW);

test('the package exports these names, and none may ever be taken away', () => {
  expect(exported).toEqual(
    [
      'AppModule',
      'Problem',
      'AccountsModule',
      'TokensService',
      'UsersService',
      'AddressesModule',
      'AddressesService',
      'AddressLinksService',
      'AttachmentsModule',
      'AttachmentsService',
      'CartModule',
      'CartsService',
      'CatalogModule',
      'CategoriesService',
      'PricesService',
      'ProductsService',
      'PropertiesService',
      'RelationsService',
      'StockService',
      'VariantsService',
      'FilesModule',
      'FilesService',
      'UploadsService',
      'WarehouseModule',
      'LinksModule',
      'LinksService',
      'LinkTypesService',
      'OrdersModule',
      'OrderActionsService',
      'OrdersService',
      'WebhooksModule',
      'WebhooksService',
      'Access',
      'Caller',
      'Operation',
      'NoIdempotencyKeys',
      'CliCommand',
      'PaymentGateway',
      'declareProblems',
      'GatewayError',
      'migrateDatabase',
      'createTestServer',
      'OrderChanged',
      'StockChanged',
      'ClaimsExpired',
      'ClaimsReassigned',
      'FileCreated',
      'FileDeleted',
      'ModelsDeleted',
      'Database',
      'EventBus',
      'ModelRegistry',
    ].sort(),
  );
});

test('the manual lists every export, with exactly the methods that its type has', () => {
  const forModules = rowsOf(page('extending').split('## What the package exports')[1]).map(
    ([, names]) => names,
  );
  const services = forModules.filter((cell) => cell.includes(':'));
  const others = forModules.filter((cell) => !cell.includes(':')).flatMap((cell) => cell.match(/\w+/g));
  const cells = [...rowsOf(page('scripting')).flat().filter(Boolean), ...services];
  const listed = cells.map((cell) => /^`(\w+)`(?:: (.*))?$/.exec(cell));
  expect(['AppModule', 'Problem', ...others, ...listed.map(([, name]) => name)].sort()).toEqual(exported);

  const checker = types.program.getTypeChecker();
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(types.entry));
  const publicMembersOf = (name) =>
    checker
      .getDeclaredTypeOfSymbol(symbols.find((symbol) => symbol.name === name))
      .getProperties()
      .filter(
        ({ valueDeclaration }) => !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private),
      )
      .map((member) => member.name);
  expect(Object.fromEntries(listed.map(([, name]) => [name, publicMembersOf(name).sort()]))).toEqual(
    Object.fromEntries(listed.map(([, name, methods]) => [name, methods?.split(', ').sort() ?? []])),
  );
});

// A user's `skipLibCheck` would turn these faults into `any`, silently.
test("the package's types need nothing that is internal, or installed only for development", () => {
  const ours = types.program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(installed));
  const faults = ours
    .flatMap((file) => types.program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  expect(ours.length).toBeGreaterThan(50);
  expect(faults).toEqual([]);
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

test(
  'the example module type-checks, and passes its own tests',
  async () => {
    const reviews = path.join(project, 'reviews');
    cpSync('examples/reviews', reviews, { recursive: true });
    writeFileSync(path.join(reviews, '.env'), 'PAYMENT_METHODS=of_another_module\n');

    expect(await node([TSC], reviews)).toMatchObject({ code: 0, stdout: '' });
    expect(await node(['--test', '--test-reporter=tap', 'dist/reviews.test.js'], reviews)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('# pass 3\n# fail 0'),
    });
  },
  SLOW,
);
