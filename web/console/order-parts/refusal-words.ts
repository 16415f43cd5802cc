import { isRefusal, messageOf } from '../../api/problems';
import { faultsOf, sentenceOf } from '../../ui/form-faults';

/** Why a booking or a change can't be made, in the desk's words. */
export function whyRefused(error: unknown): string {
  if (isRefusal(error, 'stay_begun'))
    return 'This stay has begun, so its start and its kind of room are fixed. Its end can still move.';
  if (isRefusal(error, 'validation_failed')) return faultsOf(error).map(sentenceOf).join(' ');
  return messageOf(error);
}
