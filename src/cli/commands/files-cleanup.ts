import { UnattachedFiles } from '../../attachments/index.js';
import { humanSize } from '../../files/index.js';
import { integerText, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';

interface Options extends OutputOptions {
  days: string;
  dryRun?: boolean;
}

export async function run({ dryRun = false, ...options }: Options): Promise<void> {
  const days = validate(integerText(0, 36_500), options.days, '--days');
  const files = await withApplication(async (app) => {
    const unattached = app.get(UnattachedFiles);
    const found = await unattached.olderThan(days);
    return dryRun ? found : withProgress('Deleting', (report) => unattached.delete(found, report));
  });
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  const lines = files.map(({ id, name, size }) => `${id} ${name} (${humanSize(size)})`);
  const summary = `${dryRun ? 'Would delete' : 'Deleted'} ${count(files.length, 'file')}, ${humanSize(bytes)}.`;
  print(options, { dry_run: dryRun, count: files.length, bytes, files }, [...lines, summary].join('\n'));
}
