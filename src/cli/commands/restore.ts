import path from 'node:path';
import { openBackup, restore } from '../../backup/index.js';
import { checkSettings } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';
import { explaining, shopAt } from '../stored-shop.js';

export async function run(name: string, options: OutputOptions): Promise<void> {
  const settings = await checkSettings();
  const { takenAt, rows, files, missing, skipped } = await withProgress('Restoring', async (report) => {
    const backup = await openBackup(path.resolve(name), report);
    return restore(backup, await shopAt(settings, { create: true }), report);
  }).catch(explaining('Nothing was restored'));

  const lines = [
    `Restored ${count(rows, 'row')} and ${count(files, 'stored object')} as of ${takenAt}. Start the shop with "holdfast serve".`,
    ...missing.map((key) => `The backup lacks ${key}, so that file can't be downloaded.`),
    ...skipped.map((table) => `Left out ${table}, which is not one of Holdfast's tables.`),
  ];
  print(options, { taken_at: takenAt, rows, files, missing, skipped }, lines.join('\n'));
}
