import { z } from 'zod';
import { Role } from '../../attachments/index.js';
import { FileDetailsDto, findSources, type ImportSource } from '../../files/index.js';
import { invalid, isProblem, ModelRefDto, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { type OutputOptions, print, withProgress } from '../output.js';
import { type Destination, type ImportedFile, type ImportOne, planImport } from './files-import-plan.js';

type Options = OutputOptions & Omit<Destination, 'to'> & { to?: string };
type Result = ImportedFile & { source: string };

const ModelText = z
  .string()
  .regex(/^[^:]+:.+$/, 'must be a type and an id, as in product:<id>')
  .transform((text): z.input<typeof ModelRefDto> => ({
    type: text.slice(0, text.indexOf(':')),
    id: text.slice(text.indexOf(':') + 1),
  }))
  .pipe(ModelRefDto);

export async function run(locations: string[], options: Options): Promise<void> {
  const destination = destinationOf(options);
  const sources = await findSources(locations);
  const results = await withApplication(async (app) =>
    importAll(sources, await planImport(app, sources, destination)),
  );
  report(options, results);
  if (results.some(({ status }) => status === 'failed')) process.exitCode = 1;
}

function destinationOf({ to, match, as, assets, prefix, visibility }: Options): Destination {
  if (as !== undefined && !to && !match) throw invalid('--as', 'needs --to or --match');
  if (prefix !== undefined && !assets) throw invalid('--prefix', 'needs --assets');
  return {
    match,
    assets,
    prefix,
    to: validate(ModelText.optional(), to, '--to'),
    as: validate(Role.optional(), as, '--as'),
    visibility: validate(FileDetailsDto.shape.visibility, visibility, '--visibility'),
  };
}

/** One at a time, which keeps their order. A refused file doesn't stop the others, but an outage does. */
function importAll(sources: ImportSource[], importOne: ImportOne): Promise<Result[]> {
  return withProgress('Importing', async (progress) => {
    const results: Result[] = [];
    for (const source of sources) {
      const outcome = await importOne(source).catch((error: unknown): ImportedFile => {
        if (!isProblem(error) || error.status >= 500) throw error;
        return { status: 'failed', error: error.detail };
      });
      progress(results.push({ source: source.location, ...outcome }), sources.length);
    }
    return results;
  });
}

function report(options: OutputOptions, results: Result[]): void {
  const counts = { imported: 0, attached: 0, unchanged: 0, unmatched: 0, failed: 0 };
  for (const { status } of results) counts[status]++;
  const lines = results
    .filter(({ status }) => status !== 'unchanged')
    .map(({ status, source, error, file_id, path }) => {
      return `${status}: ${source} (${error ?? file_id ?? path ?? 'no product has this SKU'})`;
    });
  const summary = Object.entries(counts).map(([status, amount]) => `${amount} ${status}`);
  print(options, { ...counts, files: results }, [...lines, `${summary.join(', ')}.`].join('\n'));
}
