import type { Period } from '../../catalog/index.js';

export const MAX_BYTES = 4 * 2 ** 20;
/** In the file, past ones too. */
export const MAX_EVENTS = 5000;
/** Still to come, once rules have been repeated. */
export const MAX_STAYS = 2000;
export const YEARS_OF_REPEATS = 2;

export interface ListedStay extends Period {
  /** Only a hint, since channels change their UIDs. It is hashed, as some put a guest's details into them. */
  readonly uidHash: string | null;
}

export interface SkippedEvent {
  readonly uidHash: string | null;
  readonly warning: string;
  /** Nobody knows which nights it meant. */
  readonly isUnreadable: boolean;
}

/** All that is kept of a channel's answer. */
export interface Feed {
  /** Those that ended within the last day too, as they may tell that a guest left early. */
  readonly stays: readonly ListedStay[];
  readonly skipped: readonly SkippedEvent[];
  /** Past, cancelled and ignored events count. */
  readonly hasEvents: boolean;
}

/** The whole answer is of no use. The message is stored and shown, so it quotes nothing from the feed. */
export class FeedError extends Error {
  override readonly name = 'FeedError';
}

/** One event is of no use. The message continues "An event". */
export class UnreadableEvent extends Error {
  override readonly name = 'UnreadableEvent';
}
