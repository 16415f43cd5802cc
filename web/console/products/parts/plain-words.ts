import { isRefusal, type Problem, Refusal } from '../../../api/problems';

/** Faults whose text names the API's fields, by that text. */
const MESSAGES: Record<string, string> = {
  'must be at least min_units': "can't be less than the shortest booking",
  'is required with check_in': 'is needed along with the check-in time',
  'is required with check_out': 'is needed along with the check-out time',
  'must not be later than check_in': "can't be later in the day than the check-in",
  'must be after sale_from': 'must be after the sale starts',
  'must be after from': 'must be after the start',
  'must be a later date than from': "can't be before the first date",
  'must not have two steps with the same hours_before': 'has two steps with the same hours',
  'must open on some day. Null is always open': 'must open on some day',
};

/** Refusals that are about one field, though the API names none. */
const FIELDS: Partial<Record<Problem['code'], string>> = { sku_taken: 'sku', slug_taken: 'slug' };

/** Words a request's refusal for the user. `fieldOf` gives the form's name for a field of the request. */
export async function inPlainWords<Result>(
  request: Promise<Result>,
  fieldOf = (field: string) => field,
): Promise<Result> {
  try {
    return await request;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const { code, detail, errors } = error.problem;
    const faults = errors ?? (FIELDS[code] ? [{ field: FIELDS[code], message: detail }] : []);
    throw new Refusal({
      ...error.problem,
      errors: faults.map(({ field, message }) => ({
        field: fieldOf(field),
        message: MESSAGES[message] ?? message,
      })),
    });
  }
}
