/** The relations that only suggest another product, and so can stand between any two. */

export const SUGGESTIONS = ['related', 'upsell', 'cross_sell'] as const;
export type Suggestion = (typeof SUGGESTIONS)[number];

/** For each type, the products in their order. */
export type Suggestions = Partial<Record<Suggestion, readonly string[]>>;

export interface StoredSuggestions {
  readonly id: string;
  readonly type: Suggestion;
  readonly targetIds: string[];
}

/** Leaves each draft with only the lists that differ from those that are stored. */
export function keepChanged(
  drafts: readonly { product: { id: string }; suggestions?: Suggestions }[],
  stored: readonly StoredSuggestions[],
): void {
  const lists = new Map(stored.map(({ id, type, targetIds }) => [`${type} ${id}`, targetIds.join()]));
  for (const draft of drafts) {
    const changed = Object.entries(draft.suggestions ?? {}).filter(
      ([type, ids]) => ids.join() !== (lists.get(`${type} ${draft.product.id}`) ?? ''),
    );
    draft.suggestions = changed.length > 0 ? Object.fromEntries(changed) : undefined;
  }
}
