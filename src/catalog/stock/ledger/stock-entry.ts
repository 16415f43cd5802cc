import type { ModelRef } from '../../../platform/index.js';

export const ADJUSTMENT_TYPES = ['increase', 'decrease', 'return'] as const;
export const ENTRY_TYPES = [...ADJUSTMENT_TYPES, 'sale'] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];

export interface NewEntry {
  readonly productId: string;
  readonly type: EntryType;
  readonly quantity: number;
  readonly note?: string | null;
  /** A model, or free text such as a delivery note's number. */
  readonly reference?: ModelRef | string | null;
  readonly claimId?: string;
}

export interface Adjustment extends Omit<NewEntry, 'claimId'> {
  readonly type: (typeof ADJUSTMENT_TYPES)[number];
}

export interface SoldLine {
  readonly id: string;
  readonly productId: string;
  readonly quantity: number;
}

/** One line of a product's ledger. */
export interface StockEntry {
  readonly id: string;
  readonly seq: number;
  readonly productId: string;
  readonly type: EntryType;
  readonly change: number;
  /** Units on hand after it. */
  readonly balance: number;
  readonly note: string | null;
  readonly reference: ModelRef | string | null;
  readonly createdAt: Date;
}

export function changeOf({ type, quantity }: NewEntry): number {
  return type === 'increase' || type === 'return' ? quantity : -quantity;
}
