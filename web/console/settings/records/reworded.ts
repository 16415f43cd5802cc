import { isRefusal, type Problem, Refusal } from '../../../api/problems';

/** For `catch`: gives a refusal the console's own sentence, beside a field or else for the whole form. */
export function reworded(code: Problem['code'], message: string, field = ''): (error: unknown) => never {
  return (error) => {
    if (!isRefusal(error, code)) throw error;
    throw new Refusal({ ...error.problem, errors: [{ field, message }] });
  };
}
