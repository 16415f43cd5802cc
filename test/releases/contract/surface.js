// node surface.js <built checkout>: prints its commands, settings and exported types as JSON.
// Run it in an empty folder with an empty environment, so that it sees the settings' defaults.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describeTypes } from './describe-types.js';

const root = process.argv[2];
const load = (file) => import(pathToFileURL(path.join(root, 'dist/src', file)).href);

async function commands() {
  const { createProgram } = await load('cli/program.js');
  const program = createProgram();
  const described = [program, ...program.commands].map((command) => [
    command.name(),
    {
      arguments: command.registeredArguments.map(({ required, variadic }) => ({ required, variadic })),
      flags: Object.fromEntries(command.options.flatMap(flagsOf)),
    },
  ]);
  return Object.fromEntries(described);
}

function flagsOf({ short, long, mandatory, required, optional, argChoices }) {
  const flag = {
    required: mandatory,
    value: required ? 'one' : optional ? 'optional' : 'none',
    choices: argChoices,
  };
  return [short, long].filter(Boolean).map((name) => [name, flag]);
}

/** A group that can't be made from nothing has a required setting. */
async function settings() {
  const { SETTINGS } = await load('app.module.js');
  const [defaults, required] = [{}, []];
  for (const Group of SETTINGS) {
    let values = {};
    try {
      values = new Group();
    } catch (error) {
      required.push(error.message);
    }
    for (const name of Group.names) defaults[name] = values[name] ?? null;
  }
  return { defaults, required };
}

function types() {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  return describeTypes(path.join(root, 'src/index.ts'), {
    ...options,
    typeRoots: [path.join(root, 'node_modules/@types')],
  });
}

const surface = { commands: await commands(), settings: await settings(), types: types() };
console.log(
  JSON.stringify(surface, (_, value) =>
    typeof value === 'string' ? value.replace(process.cwd(), '.') : value,
  ),
);
