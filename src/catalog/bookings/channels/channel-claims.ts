import { Injectable } from '@nestjs/common';
import { Database, DAY, MINUTE, statement } from '../../../platform/index.js';
import { overlaps, type Period } from '../../rules/period.js';
import { without } from '../../rules/period-sets.js';
import { type Claim, CLAIM_COLUMNS } from '../../stock/claims/claim.js';
import { busyOf } from '../../stock/claims/claims-in-the-way.js';
import { unreleased } from '../../stock/claims/liveness.js';
import { bookedEnd, lastOf, type StayClaims, staysIn } from '../../stock/claims/stays.js';
import { StockService } from '../../stock/stock.service.js';
import { ClaimPlacement } from '../planning/claim-placement.js';
import { hasBegun } from '../planning/rescheduling.js';
import type { LockedListing } from './listings.js';
import { ahead, StayAttempts, type WantedStay } from './stay-attempts.js';
import { changeOf, isGivenUp, periodOf } from './stay-pieces.js';

interface Channel {
  readonly id: string;
  readonly name: string;
}

/** Its claims have its id as their line's. */
interface ChannelStay extends Period {
  readonly id: string;
}

type CartLines = LockedListing['cartLines'];

const claimsOfChannel = statement<[channelId: string], Claim>(`
  SELECT ${CLAIM_COLUMNS} FROM claims c WHERE reference_id = $1 AND line_id IS NOT NULL AND ${unreleased('c')}`);

/** The claims of stays that were sold elsewhere. Those can't be refused, so whatever can give way to them does. */
@Injectable()
export class ChannelClaims {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
    private readonly placement: ClaimPlacement,
    private readonly attempts: StayAttempts,
  ) {}

  /** Says whether the whole stay has a unit now. If not, what is free of its period has been claimed. */
  async claim(listing: LockedListing, channel: Channel, { id, from, until }: ChannelStay): Promise<boolean> {
    const { now } = listing.snapshot;
    const pieces = staysIn(await this.stock.claimsOf([id]));
    const wanted: WantedStay = {
      from: Math.max(from, ...pieces.filter(isGivenUp).map((piece) => bookedEnd(lastOf(piece)))),
      until,
      holder: {
        reference: { type: 'calendar', id: channel.id },
        lineId: id,
        expiresAt: null,
        note: channel.name,
      },
      // A guest may still extend on the day of their departure.
      pieces: pieces.filter((piece) => !isGivenUp(piece) && periodOf(piece).until > now - DAY),
    };
    if (until <= Math.max(wanted.from, now) || (await this.attempts.whole(listing, wanted))) return true;

    const inTheWay = await this.cartsInTheWay(listing, wanted);
    if (!inTheWay) {
      await this.closeFreeNights(listing, wanted);
      return false;
    }
    await this.stock.lapse(listing.snapshot, inTheWay.flat());
    return this.attempts.whole(listing, wanted);
  }

  /** Gives back what lies outside the stays' new periods. `claim` takes what they have gained. */
  async trim({ snapshot }: LockedListing, stays: readonly ChannelStay[]): Promise<void> {
    const piecesOf = await this.piecesOf(stays);
    const changes = stays.flatMap((stay) =>
      piecesOf(stay)
        .filter((piece) => !isGivenUp(piece))
        .flatMap((piece) => {
          const old = periodOf(piece);
          const left = { from: Math.max(old.from, stay.from), until: Math.min(old.until, stay.until) };
          const change = changeOf(piece, left, snapshot.now);
          if (change.period.from < left.until) return change;
          return hasBegun(piece, snapshot.now) ? [] : { ...change, kept: 0 };
        }),
    );
    await this.placement.reschedule(snapshot, changes);
  }

  /** Releases the stays' claims, but for those that have begun. It gives the end of what is kept, by stay. */
  async drop({ snapshot }: LockedListing, stays: readonly ChannelStay[]): Promise<Map<string, number>> {
    const piecesOf = await this.piecesOf(stays);
    const isKept = (piece: StayClaims): boolean => hasBegun(piece, snapshot.now);
    await this.stock.release(
      snapshot,
      stays
        .flatMap(piecesOf)
        .filter((piece) => !isKept(piece))
        .flat(),
    );
    return new Map(
      stays.flatMap((stay) => {
        const ends = piecesOf(stay)
          .filter(isKept)
          .map((piece) => bookedEnd(lastOf(piece)));
        return ends.length > 0 ? [[stay.id, Math.max(...ends)]] : [];
      }),
    );
  }

  /** The stays that are over remain, as the record of who was there. */
  async releaseAll({ snapshot }: LockedListing, channel: Channel): Promise<void> {
    const claims = await this.db.query(claimsOfChannel, channel.id);
    const isToCome = (claim: Claim): boolean => bookedEnd(claim) > snapshot.now;
    await this.stock.release(snapshot, claims.filter(isToCome));
  }

  async rename({ snapshot }: LockedListing, channel: Channel): Promise<void> {
    const claims = await this.db.query(claimsOfChannel, channel.id);
    await this.stock.rewrite(
      snapshot,
      claims.map((claim) => ({ ...claim, note: channel.name })),
    );
  }

  /** Cart lines whose loss makes room, with none among them that could be spared. Null if losing all wouldn't. */
  private async cartsInTheWay(listing: LockedListing, wanted: WantedStay): Promise<CartLines | null> {
    const fitsWithout = (lines: CartLines): Promise<boolean> =>
      this.db.rehearse(async () => {
        await this.stock.lapse(listing.snapshot, lines.flat());
        return this.attempts.whole(listing, wanted);
      });
    const near = linesNear(listing, [wanted]);
    if (near.length === 0 || !(await fitsWithout(near))) return null;

    let count = 1;
    while (count < near.length && !(await fitsWithout(near.slice(0, count)))) count++;
    let needed = near.slice(0, count);
    for (const line of near.slice(0, count - 1).reverse()) {
      const others = needed.filter((other) => other !== line);
      if (await fitsWithout(others)) needed = others;
    }
    return needed;
  }

  /** A cart loses its hold if that lets a night be closed. Those go first, so that nights in a row become one claim. */
  private async closeFreeNights(listing: LockedListing, wanted: WantedStay): Promise<void> {
    const gaps = without([ahead(wanted, listing.snapshot.now)], wanted.pieces.map(periodOf));
    const near = linesNear(listing, gaps);
    if (near.length > 0) {
      const inTheWay = await this.db.rehearse(async () => {
        let left = without(gaps, await this.attempts.inPieces(listing, wanted, gaps));
        const holds: Claim[] = [];
        for (const line of near) {
          await this.stock.lapse(listing.snapshot, line);
          const closed = await this.attempts.inPieces(listing, wanted, left);
          if (closed.length > 0) holds.push(...line);
          left = without(left, closed);
        }
        return holds;
      });
      await this.stock.lapse(listing.snapshot, inTheWay);
    }
    await this.attempts.inPieces(listing, wanted, gaps);
  }

  private async piecesOf(stays: readonly ChannelStay[]): Promise<(stay: ChannelStay) => StayClaims[]> {
    const claims = await this.stock.claimsOf(stays.map(({ id }) => id));
    return ({ id }) => staysIn(claims.filter(({ lineId }) => lineId === id));
  }
}

/** The cart lines with a hold in one of the periods, or in the buffer after it. */
function linesNear({ cartLines, sellable }: LockedListing, periods: readonly Period[]): CartLines {
  const buffer = Math.max(...[sellable, ...sellable.parts].map(({ rules }) => rules.bufferMinutes)) * MINUTE;
  const isNear = (hold: Claim): boolean =>
    periods.some(({ from, until }) => overlaps(busyOf(hold), { from, until: until + buffer }));
  return cartLines.filter((holds) => holds.some(isNear));
}
