import { overlaps } from '../../catalog/index.js';
import type { Feed, ListedStay } from '../reading/feed.js';

export interface StoredStay extends ListedStay {
  readonly id: string;
}

export interface KnownStay extends StoredStay {
  /** The desk has checked its guest out, or marked a no-show, so its nights may have been sold again. */
  readonly isGivenUp: boolean;
}

export interface FeedChanges {
  readonly added: readonly ListedStay[];
  /** With their new periods. */
  readonly moved: readonly StoredStay[];
  readonly gone: readonly KnownStay[];
}

type Likeness = (known: KnownStay, listed: ListedStay) => boolean;

/**
 * Compares a feed with the last one by their periods. An old period and a new one that overlap are one stay that has
 * moved, which so keeps its room and doesn't compete with itself. UIDs only decide between stays that are otherwise alike.
 */
export function changesOf(
  known: readonly KnownStay[],
  { stays, skipped }: Pick<Feed, 'stays' | 'skipped'>,
  { now, hasOneUnit }: { now: number; hasOneUnit: boolean },
): FeedChanges {
  const standing = new Set(known.filter(({ isGivenUp }) => !isGivenUp));
  const givenUp = new Set(known.filter(({ isGivenUp }) => isGivenUp));
  const unknown = new Set(stays);
  const moved: StoredStay[] = [];
  const match = (unmatched: Set<KnownStay>, isAlike: Likeness): void => {
    for (const stay of unmatched) {
      const listed = find(unknown, (candidate) => overlaps(stay, candidate) && isAlike(stay, candidate));
      if (!listed) continue;
      unmatched.delete(stay);
      unknown.delete(listed);
      if (!hasSamePeriod(stay, listed)) moved.push({ ...listed, id: stay.id });
    }
  };

  // What was given up holds no room, so taking another's event for it would leave that guest without one.
  const isStillGivenUp: Likeness = (stay, listed) =>
    hasSameUid(stay, listed) &&
    listed.until <= stay.until &&
    !find(standing, (other) => hasSameUid(other, listed));
  // A skipped event may be this very stay.
  const isInDoubt = ({ uidHash }: KnownStay): boolean =>
    skipped.some((event) => event.isUnreadable || (uidHash !== null && event.uidHash === uidHash));
  // A channel may stop listing a guest who has arrived, so what overlaps their stay may well be someone else's.
  const mayHaveMoved: Likeness = (stay, listed) =>
    stay.from > now ||
    stay.from === listed.from ||
    stay.until === listed.until ||
    (hasOneUnit && now < stay.until && stay.until < listed.until);
  // Such as a block on today. It must neither cut that guest's stay short nor conflict with it.
  const isWithinBegun = (listed: ListedStay): boolean =>
    hasOneUnit &&
    [...standing].some(({ from, until }) => from <= Math.min(now, listed.from) && listed.until <= until);

  match(standing, (stay, listed) => hasSamePeriod(stay, listed) && hasSameUid(stay, listed));
  match(givenUp, isStillGivenUp);
  match(standing, hasSamePeriod);
  match(standing, hasSameUid);
  match(standing, (stay, listed) => !isInDoubt(stay) && mayHaveMoved(stay, listed));
  match(givenUp, hasSamePeriod);

  const isToCome = ({ until }: ListedStay): boolean => until > now;
  return {
    added: [...unknown].filter((listed) => isToCome(listed) && !isWithinBegun(listed)),
    moved,
    gone: [...standing, ...givenUp].filter((stay) => isToCome(stay) && !isInDoubt(stay)),
  };
}

function hasSamePeriod(a: ListedStay, b: ListedStay): boolean {
  return a.from === b.from && a.until === b.until;
}

function hasSameUid(a: ListedStay, b: ListedStay): boolean {
  return a.uidHash !== null && a.uidHash === b.uidHash;
}

function find<Item>(items: Iterable<Item>, fits: (item: Item) => boolean): Item | undefined {
  for (const item of items) if (fits(item)) return item;
  return undefined;
}
