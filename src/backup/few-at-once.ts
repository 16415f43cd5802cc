import type { ReportProgress } from '../platform/index.js';

const AT_ONCE = 8;

/** After a failure no more is begun, and what has begun ends before this does. */
export async function fewAtOnce<Item>(
  items: readonly Item[],
  work: (item: Item) => Promise<void>,
  report: ReportProgress,
): Promise<void> {
  const waiting = items.toReversed();
  const failures: unknown[] = [];
  let done = 0;
  const worker = async (): Promise<void> => {
    for (let item; failures.length === 0 && (item = waiting.pop()) !== undefined;) {
      await work(item).catch((error: unknown) => failures.push(error));
      report(++done, items.length);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  if (failures.length > 0) throw failures[0];
}
