import { readdirSync } from 'node:fs';
import { node } from '../docs/manual.js';

/** These do their work as they load. */
const PROGRAMS = /^(main|serve)\.js$|\.worker\.js$/;

// Most tests run a bundle, which forgives what Node doesn't, such as a named import from some CommonJS packages.
test('Node can load every built file', async () => {
  const files = readdirSync('dist/src', { recursive: true }).filter(
    (name) => name.endsWith('.js') && !PROGRAMS.test(name),
  );
  const program = `for (const file of process.argv.slice(1)) await import('./dist/src/' + file);`;

  expect(files).toContain('app.module.js');
  expect(await node(['--input-type=module', '-e', program, ...files])).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  });
});
