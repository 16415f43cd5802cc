import path from 'node:path';
import { backUp } from '../../backup/index.js';
import { humanSize } from '../../files/index.js';
import { checkSettings } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';
import { explaining, shopAt } from '../stored-shop.js';

export async function run(name: string, options: OutputOptions): Promise<void> {
  const folder = path.resolve(name);
  const shop = await shopAt(await checkSettings(), { create: false });
  const { takenAt, rows, files, bytes, faults } = await withProgress('Saving', (report) =>
    backUp(shop, folder, report),
  ).catch(explaining('No backup was made'));

  const lines = [
    `Saved ${count(rows, 'row')} and ${count(files, 'stored object')} as of ${takenAt} in ${folder} (${humanSize(bytes)}).`,
    ...faults.map(({ fault, path }) => `${fault} in the shop's storage: ${path}`),
  ];
  if (faults.length > 0) {
    lines.push(
      'The backup has everything else. "holdfast files:verify" names these files: put them back, or delete them.',
    );
    process.exitCode = 1;
  }
  print(options, { folder, taken_at: takenAt, rows, files, bytes, faults }, lines.join('\n'));
}
