import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseEnv } from 'node:util';
import { parse } from 'yaml';
import { scratchFolder } from '../support/test-run.js';
import { node, page, rowsOf } from './manual.js';

const uncommented = (text) => parseEnv(text.replace(/^#(?=\w+=)/gm, ''));

const [ours, others] = readFileSync('.env.example', 'utf8').split('### Read by others').map(uncommented);
const folder = scratchFolder();
let defaults;

/** Every setting's value, as the program reads it from this environment. */
async function settingsWith(env) {
  const program = `
    import { SETTINGS } from '${pathToFileURL(path.resolve('dist/src/app.module.js'))}';
    const entries = SETTINGS.flatMap((Group) => Group.names.map((name) => [name, new Group()[name] ?? null]));
    console.log(JSON.stringify(Object.fromEntries(entries)));`;
  const { stdout, stderr } = await node(['--input-type=module', '-e', program], folder, env);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

beforeAll(async () => {
  defaults = await settingsWith({});
});

test('.env.example has every setting, and none that is gone', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(defaults).sort());
});

test('the values in .env.example are the defaults', async () => {
  expect(await settingsWith(ours)).toEqual(defaults);
  const leftBlank = Object.keys(ours).filter((name) => !ours[name]);
  expect(leftBlank.filter((name) => String(defaults[name] ?? '') !== '')).toEqual([]);
});

test('the settings page has the same settings and defaults', () => {
  const listed = rowsOf(page('settings')).map(([name, value]) => [
    name.replaceAll('`', ''),
    /^`([^`]+)`$/.exec(value)?.[1] ?? '',
  ]);
  expect(listed.sort()).toEqual(Object.entries(ours).sort());
});

test('the Compose file sets and asks for only what .env.example explains', () => {
  const text = readFileSync('docker-compose.yml', 'utf8');
  const set = Object.keys(parse(text, { merge: true }).services.holdfast.environment);
  const asked = [...text.matchAll(/\$\{(\w+)/g)].map(([, name]) => name);
  expect(Object.keys({ ...ours, ...others })).toEqual(expect.arrayContaining([...set, ...asked]));
});
