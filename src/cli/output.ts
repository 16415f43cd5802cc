import { SingleBar } from 'cli-progress';
import { databaseProblem, Problem, type ReportProgress, StartError } from '../platform/index.js';

export interface OutputOptions {
  json?: boolean;
}

/** A command's result: the data with `--json`, or else the text. */
export function print({ json }: OutputOptions, data: unknown, text: string): void {
  console.log(json ? JSON.stringify(data, null, 2) : text);
}

/** `1 claim`, `2 claims`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** Shows a progress bar during `work`, on a terminal only. */
export async function withProgress<Result>(
  label: string,
  work: (report: ReportProgress) => Promise<Result>,
): Promise<Result> {
  const bar = new SingleBar({ format: `${label} [{bar}] {value}/{total}`, clearOnComplete: true });
  try {
    return await work((done, total) => {
      if (!bar.isActive) bar.start(total, done);
      bar.setTotal(total);
      bar.update(done);
    });
  } finally {
    bar.stop();
  }
}

/** One plain line for what the user can mend. Only a fault of ours shows its stack. */
export function describeFailure(error: unknown): string {
  const known = error instanceof StartError || error instanceof Problem ? error : databaseProblem(error);
  if (known) return `holdfast: ${known.message}`;
  return (error instanceof Error && error.stack) || String(error);
}
