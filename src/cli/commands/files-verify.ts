import { FileVerifier } from '../../files/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print, withProgress } from '../output.js';

export async function run(options: OutputOptions): Promise<void> {
  const { checked, faults } = await withApplication((app) =>
    withProgress('Verifying', (report) => app.get(FileVerifier).verifyAll(report)),
  );
  const lines = faults.map(({ fault, id, name, path }) => `${fault}: ${id} ${name} (${path})`);
  const verdict = faults.length === 0 ? 'all are intact' : `${faults.length} missing or corrupt`;
  print(
    options,
    { checked, faults },
    [...lines, `Checked ${count(checked, 'file')}: ${verdict}.`].join('\n'),
  );
  if (faults.length > 0) process.exitCode = 1;
}
