import { overlaps } from '../../catalog/index.js';
import type { Feed, ListedStay } from '../reading/feed.js';

export interface KnownStay extends ListedStay {
  readonly id: string;
}

export interface FeedChanges {
  readonly added: readonly ListedStay[];
  /** With their new periods. */
  readonly moved: readonly KnownStay[];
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
  const [unmatched, unknown] = [new Set(known), new Set(stays)];
  const match = (isAlike: Likeness): KnownStay[] =>
    [...unmatched].flatMap((stay) => {
      const listed = find(unknown, (candidate) => isAlike(stay, candidate));
      if (!listed) return [];
      unmatched.delete(stay);
      unknown.delete(listed);
      return { ...listed, id: stay.id };
    });

  // A skipped event may be this very stay.
  const isInDoubt = ({ uidHash }: KnownStay): boolean =>
    skipped.some((event) => event.isUnreadable || (uidHash !== null && event.uidHash === uidHash));
  // A stay that has begun stays whether it is listed or not, so among several units an overlap may well be the next guest.
  const mayHaveMoved: Likeness = (stay, listed) =>
    stay.from > now ||
    (hasOneUnit && stay.until > now) ||
    stay.from === listed.from ||
    stay.until === listed.until;

  match((stay, listed) => hasSamePeriod(stay, listed) && hasSameUid(stay, listed));
  match(hasSamePeriod);
  const moved = match((stay, listed) => overlaps(stay, listed) && hasSameUid(stay, listed));
  for (const stay of [...unmatched].filter(isInDoubt)) unmatched.delete(stay);
  moved.push(...match((stay, listed) => overlaps(stay, listed) && mayHaveMoved(stay, listed)));

  const isToCome = ({ until }: ListedStay): boolean => until > now;
  return { added: [...unknown].filter(isToCome), moved, gone: [...unmatched].filter(isToCome) };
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
