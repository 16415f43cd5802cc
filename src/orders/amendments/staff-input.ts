import { totalTooLarge } from '../../catalog/index.js';
import { type FieldError, isProblem, moneyText, Problem } from '../../platform/index.js';
import { isExact, type Totals } from '../../totals/index.js';

/** Names the fields that a refusal blames as those of one entry of a list, such as `changes.0`. */
export function blamed(entry: string, error: unknown): unknown {
  const errors = isProblem(error) ? (error.extras.errors as FieldError[] | undefined) : undefined;
  for (const fault of errors ?? []) fault.field = `${entry}.${fault.field}`;
  return error;
}

export function blaming<Result>(entry: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw blamed(entry, error);
  }
}

export function requireTotal(totals: Totals, currency: string, expected: number | null | undefined): void {
  const { total } = totals;
  if (!isExact(totals)) throw totalTooLarge();
  if ((expected ?? total) === total) return;
  const detail = `The total would be ${moneyText(total, currency)}. To accept it, send ${total} as expected_total.`;
  throw new Problem('price_changed', detail, { total, previous_total: expected });
}
