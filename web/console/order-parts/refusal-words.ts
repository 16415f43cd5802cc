import { isRefusal, messageOf } from '../../api/problems';
import { faultsOf, sentenceOf } from '../../ui/form-faults';

/** Why a booking or a change can't be made, in the desk's words. */
export function whyRefused(error: unknown): string {
  if (isRefusal(error, 'stay_begun'))
    return 'This stay has begun, so its start and its kind of room are fixed. Its end can still move.';
  const [, name, free] =
    (isRefusal(error, 'not_enough_stock') && /^(.*) has (\d+) free/s.exec(error.message)) || [];
  if (name && free)
    return `${name}: ${free === '0' ? 'none is' : `only ${free}`} free. A booking needs the same unit for all of its time, and the timeline shows which have room.`;
  if (isRefusal(error, 'validation_failed')) return faultsOf(error).map(sentenceOf).join(' ');
  return messageOf(error);
}
