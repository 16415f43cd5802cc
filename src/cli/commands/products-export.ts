import { lstat, mkdtemp, open, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { ExportOptions, ExportService } from '../../import/index.js';
import { errorCode, errorMessage, invalid, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';

type Options = OutputOptions & { withStock?: boolean };
type Write = (piece: Buffer) => Promise<void>;

export async function run(file: string | undefined, { json, withStock, ...others }: Options): Promise<void> {
  const options = validate(ExportOptions, {
    format: /\.xlsx$/i.test(file ?? '') ? 'xlsx' : 'csv',
    ...others,
    with_stock: withStock,
  });
  if (file === undefined || file === '-') {
    if (json) throw invalid('--json', 'needs a file to write the CSV to');
    if (options.format === 'xlsx' && process.stdout.isTTY)
      throw invalid('--format', 'needs a file to write the workbook to');
    await toStandardOutput((write) =>
      withApplication((app) => app.get(ExportService).export(options, write)),
    );
    return;
  }
  const exported = await toFile(file, async (write) => {
    // Excel takes a file for UTF-8 only if it has a byte-order mark.
    if (options.format === 'csv') await write(Buffer.from('\uFEFF'));
    return withApplication((app) =>
      withProgress('Exporting', (progress) => app.get(ExportService).export(options, write, progress)),
    );
  });
  print({ json }, { exported, file }, `Wrote ${count(exported, 'product')} to ${file}.`);
}

/** A reader that has seen enough, such as `head`, closes the pipe. That is no failure. */
async function toStandardOutput(produce: (write: Write) => Promise<unknown>): Promise<void> {
  // Each write hears of its own error.
  process.stdout.on('error', () => undefined);
  const write: Write = (piece) =>
    new Promise((resolve, reject) =>
      process.stdout.write(piece, (error) => (error ? reject(error) : resolve())),
    );
  await produce(write).catch((error: unknown) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
}

/** An earlier export of the same name stays until the new one is whole. */
async function toFile<Result>(file: string, produce: (write: Write) => Promise<Result>): Promise<Result> {
  const refuse = (error: unknown): never => {
    throw invalid(file, `can't be written: ${errorMessage(error)}`);
  };
  const target = await targetOf(file).catch(refuse);
  const folder = await mkdtemp(path.join(path.dirname(target.path), '.export-')).catch(refuse);
  const partial = path.join(folder, 'products');
  try {
    const handle = await open(partial, 'w', target.mode);
    const write: Write = (piece) => handle.appendFile(piece).catch(refuse);
    const result = await produce(write).finally(() => handle.close());
    await rename(partial, target.path).catch(refuse);
    return result;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** What the export replaces. That is never a link, a device or a pipe, which a rename would put a file in place of. */
async function targetOf(file: string): Promise<{ path: string; mode?: number }> {
  try {
    await lstat(file);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { path: file };
    throw error;
  }
  const found = await stat(file);
  if (!found.isFile()) throw new Error('it is not a regular file. Leave it out to write to standard output');
  return { path: await realpath(file), mode: found.mode };
}
