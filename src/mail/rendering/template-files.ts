import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorMessage } from '../../platform/index.js';

const BUILT_IN = fileURLToPath(new URL('../templates', import.meta.url));

/** A template can't be read or rendered. The message names its file. */
export class TemplateError extends Error {
  override readonly name = 'TemplateError';
}

/** The templates' texts by their files' names without `.liquid`, with the shop's own in the place of those that are built in. */
export async function readTemplates(ownFolder: string | undefined): Promise<Record<string, string>> {
  const builtIn = await readFolder(BUILT_IN);
  const own = ownFolder ? await readFolder(ownFolder) : {};
  // A misspelt name would otherwise change nothing, and say nothing.
  const stray = Object.keys(own).find((name) => !(name in builtIn) && !name.startsWith('_'));
  if (stray)
    throw new TemplateError(
      `${stray}.liquid replaces no template. Their names are in ${BUILT_IN}, and that of a partial of your own starts with _.`,
    );
  return { ...builtIn, ...own };
}

async function readFolder(folder: string): Promise<Record<string, string>> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw new TemplateError(`The folder can't be read: ${errorMessage(error)}.`);
  });
  const templates = names.filter((name) => name.endsWith('.liquid') && !name.startsWith('.'));
  return Object.fromEntries(
    await Promise.all(
      templates.map(async (name) => [path.parse(name).name, await readText(folder, name)] as const),
    ),
  );
}

async function readText(folder: string, name: string): Promise<string> {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(await readFile(path.join(folder, name)));
  } catch (error) {
    throw new TemplateError(`${name} can't be read as UTF-8: ${errorMessage(error)}.`);
  }
}
