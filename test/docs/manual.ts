import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

export const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');

/** The cells of every table row on a page, without the headings. */
export function rowsOf(text) {
  return text
    .replace(/^\|.*\n\|[ :|-]+\|$/gm, '')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split(/(?<!\\)\|/).slice(1, -1))
    .map((cells) => cells.map((cell) => cell.trim()));
}

/** The program in the scripting page that starts with its file's name. */
export function example(filename) {
  return new RegExp(`\`\`\`ts\n(// ${filename}\n.*?)\`\`\``, 's').exec(page('scripting'))[1];
}

/** Runs a Node program to its end, and gives `{code, stdout, stderr}`. */
export function node(args, cwd, env = {}) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      args,
      { cwd, env: { PATH: process.env.PATH, ...env } },
      (error, stdout, stderr) => resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

export const TSC = path.resolve('node_modules/typescript/bin/tsc');

/** Compiles programs as the scripting page says to, and returns the compiler's complaints. */
export async function compile(cwd, ...files) {
  const flags = /^npx tsc (.*) receive\.mts$/m.exec(page('scripting'))[1].split(' ');
  const { stdout, stderr } = await node([TSC, ...flags, ...files], cwd);
  return stdout + stderr;
}
