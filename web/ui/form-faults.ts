import { isRefusal, messageOf } from '../api/problems';
import { withLocalAmounts } from '../format/money';
import { labelOf } from '../format/words';

export interface Fault {
  /** A path such as `items.0.quantity`, or empty for the whole form. */
  field: string;
  message: string;
}

/** A fault that the page finds by itself. Its message follows the field's name, as the API's do. */
export class FieldError extends Error {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export function faultsOf(error: unknown): Fault[] {
  if (error instanceof FieldError) return [error];
  const faults = isRefusal(error) ? error.problem.errors : undefined;
  return (faults?.length ? faults : [{ field: '', message: messageOf(error) }]).map(({ field, message }) => ({
    field,
    message: withLocalAmounts(message),
  }));
}

/** What the browser can tell without the server: a required field that is empty, or half a date. */
export function invalidFields(form: HTMLFormElement | null): Fault[] {
  return [...(form?.querySelectorAll<HTMLInputElement>(':is(input, select, textarea):invalid') ?? [])].map(
    ({ dataset, validity, validationMessage }) => ({
      field: dataset.path ?? '',
      message: validity.valueMissing && !validity.badInput ? 'is required' : validationMessage,
    }),
  );
}

/** Sorts faults into those that have a field in the form, the first of which gets the focus, and the rest. */
export function placeFaults(
  faults: Fault[],
  form: HTMLFormElement | null,
): { beside: Record<string, string>; rest: string } {
  const inputOf = ({ field }: Fault): HTMLElement | null =>
    form?.querySelector(`[data-path="${CSS.escape(field)}"]`) ?? null;
  const placed = faults.filter(inputOf);
  if (placed[0]) inputOf(placed[0])?.focus();
  return {
    beside: Object.fromEntries(placed.map(({ field, message }) => [field, besideField(message)])),
    rest: faults
      .filter((fault) => !placed.includes(fault))
      .map(sentenceOf)
      .join(' '),
  };
}

export function sentenceOf({ field, message }: Fault): string {
  return isClause(message) ? `${nameOf(field)} ${message}.` : message;
}

/** The API words most faults to follow the field's name: `must be at least 1`. */
const isClause = (message: string): boolean => /^[a-z]/.test(message);
const besideField = (message: string): string => (isClause(message) ? `This ${message}` : message);
const nameOf = (field: string): string => labelOf(/[a-z_]+(?=[.\d]*$)/.exec(field)?.[0] ?? 'a field');
