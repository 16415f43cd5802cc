import { Doctor, doctorView } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export async function run(options: OutputOptions): Promise<void> {
  const report = doctorView(await withApplication((app) => app.get(Doctor).examine()));
  const { ok, findings } = report;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const lines = findings.map(
    ({ severity, message, fix }) => `${severity.padEnd(9)}${message}\n${' '.repeat(9)}${fix}\n`,
  );
  const summary = `${ok ? 'Ready' : 'Not ready'} to go public: ${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.`;
  print(options, report, [...lines, summary].join('\n'));
  if (!ok) process.exitCode = 1;
}
