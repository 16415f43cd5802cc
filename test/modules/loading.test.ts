import { manifest } from '../package/project.js';
import { createDatabase, sql } from '../support/database.js';
import { runCommand } from '../support/processes.js';
import { projectWithModules } from './project.js';

const { folder, write } = projectWithModules();
let database;

beforeEach(async () => void (database = await createDatabase()));
afterEach(() => database.drop());

const holdfast = (modules, ...args) =>
  runCommand(args, { DATABASE_URL: database.url, PORT: '0', HOLDFAST_MODULES: modules }, { cwd: folder });

const tables = async () =>
  (await sql(database.url, `SELECT tablename FROM pg_tables WHERE tablename IN ('notes', 'reviews')`)).length;

/** The body of a module, in plain JavaScript, whose command prints the setting GREETING as it was when it loaded. */
const greeter = (command) => `
  const greeting = process.env.GREETING;
  class Greet { run = () => console.log(greeting); }
  CliCommand({ name: '${command}', description: 'greet' })(Greet);
  class Greeter {}
  Module({ providers: [Greet] })(Greeter);`;
const esModule = (body) => `
  import { Controller, Module, Post, Res } from '@nestjs/common';
  import { RouteSchema } from '@nestjs/platform-fastify';
  import { ScheduleModule } from '@nestjs/schedule';
  import { CliCommand } from 'holdfast';
  ${body}
  export default Greeter;`;

test('files and packages load, as ES modules and as CommonJS, and see their settings in .env', async () => {
  write('.env', 'GREETING=Hello\n');
  write('node_modules/greeter/package.json', '{ "type": "module", "exports": "./main.js" }');
  write('node_modules/greeter/main.js', esModule(greeter('greet:package')));
  write(
    'greeter.cjs',
    `const [{ Module }, { CliCommand }] = [require('@nestjs/common'), require('holdfast')];
     ${greeter('greet:commonjs')}
     exports.default = Greeter;`,
  );

  for (const command of ['greet:package', 'greet:commonjs'])
    expect(await holdfast('greeter , greeter.cjs,', command)).toMatchObject({ code: 0, stdout: 'Hello\n' });
});

test.each([
  ['./missing.js', null, 'there is no such file or package in'],
  ['./source.ts', 'export default class {}', 'it is TypeScript. Compile it'],
  ['./named.js', 'export class Named {}', 'its default export must be a Nest module.'],
  ['./needy.js', `import 'left-pad';`, `Cannot find package 'left-pad'`],
  ['./guess.js', `import { Access } from 'holdfast'; Access('staff');`, '@Access takes one of tokenless,'],
])('%s is refused in one line, with the cause', async (name, source, cause) => {
  if (source) write(name, source);

  const { code, stderr } = await holdfast(name, 'migrate');

  expect(code).toBe(1);
  expect(stderr).toMatch(/^[^\n]*\n$/);
  expect(stderr).toContain(`holdfast: Can't load ${name} of HOLDFAST_MODULES: ${cause}`);
});

test.each(['common', 'core'])('a module with its own @nestjs/%s is told what to install', async (part) => {
  write(`${part}/node_modules/@nestjs/${part}/index.js`, '');
  write(`${part}/greeter.js`, esModule(greeter('greet')));
  const { '@nestjs/common': common, '@nestjs/core': core } = manifest.dependencies;

  expect(await holdfast(`./${part}/greeter.js`, 'greet')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(
      `second copy of Nest. Run "npm install --save-exact @nestjs/common@${common} @nestjs/core@${core}".`,
    ),
  });
});

test("a module can't take the name of another command", async () => {
  write('rival.js', esModule(greeter('migrate')));
  expect(await holdfast('./rival.js', '--help')).toMatchObject({
    code: 1,
    stderr: 'holdfast: Two modules have the command migrate.\n',
  });
});

test.each([
  [`Greeter.migrations = ['dist/*.js'];`, 'Greeter.migrations must list the classes themselves'],
  [`Module({ imports: [ScheduleModule.forRoot()] })(Greeter);`, 'A module imports ScheduleModule'],
  [
    `class Replies { send() {} }
     Res()(Replies.prototype, 'send', 0);
     Post()(Replies.prototype, 'send', { value: Replies.prototype.send });
     Controller()(Replies);
     Module({ controllers: [Replies] })(Greeter);`,
    'Replies.send answers through @Res()',
  ],
  [
    `class Checked { send() {} }
     for (const decorate of [Post(), RouteSchema({ body: { type: 'object' } })])
       decorate(Checked.prototype, 'send', { value: Checked.prototype.send });
     Controller()(Checked);
     Module({ controllers: [Checked] })(Greeter);`,
    "A route has one of Fastify's JSON schemas",
  ],
])('a habit that would go wrong here stops the start: %#', async (habit, cause) => {
  write('habit.js', esModule(greeter('greet') + habit));

  const { code, stderr } = await holdfast('./habit.js', 'serve');

  expect([code, stderr]).toEqual([1, expect.stringMatching(/^[^\n]*\n$/)]);
  expect(stderr).toContain(`holdfast: ${cause}`);
});

test('migrations are needed first, run once, and leave their tables when the module goes', async () => {
  const modules = './dist/reviews.module.js,./dist/notes.module.js';

  expect((await holdfast(modules, 'stock:audit')).stderr).toContain('run "holdfast migrate"');
  for (const applied of [['CreateReviews', 'CreateNotes'], []])
    expect((await holdfast(modules, 'migrate', '--json')).json).toEqual({ applied });
  expect(await holdfast('', 'stock:audit')).toMatchObject({ code: 0 });
  expect(await tables()).toBe(2);
});

test.each([
  ['Broken', /^holdfast: The migration Broken failed, and nothing was changed: .*"nowhere".*\n$/],
  ['CreateReviews', /^holdfast: Two migrations have the name CreateReviews\.\n$/],
])('a further migration %s that is refused undoes the others', async (name, refusal) => {
  const migration = `class ${name} { up = (runner) => runner.query('DROP TABLE nowhere'); }`;
  write('broken.js', esModule(`${greeter('greet')} Greeter.migrations = [${migration}];`));

  const { code, stderr } = await holdfast('./dist/reviews.module.js,./broken.js', 'migrate');

  expect([code, stderr]).toEqual([1, expect.stringMatching(refusal)]);
  expect(await tables()).toBe(0);
});
