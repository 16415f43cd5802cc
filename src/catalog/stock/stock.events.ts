import type { Claim } from './claims/claim.js';
import type { StockEntry } from './ledger/stock-entry.js';

export class StockChanged {
  constructor(readonly entries: readonly StockEntry[]) {}
}

export class ClaimsExpired {
  constructor(readonly claims: readonly Claim[]) {}
}

export type MovedClaim = Claim & { readonly previousProductId: string };

export class ClaimsReassigned {
  constructor(readonly claims: readonly MovedClaim[]) {}
}

/** Claims have ended or changed while a channel's stay is waiting for room. */
export class RoomMayBeFree {
  constructor(readonly claims: readonly Claim[]) {}
}
