import { isProblem, MAX_IDS } from '../../../platform/index.js';
import { propertySetKey } from '../../properties/property-rules.js';
import { checkSiblings, type Sibling } from '../../variants/variant-rules.js';
import type { Faults } from '../faults.js';
import { addTo } from '../groups.js';
import type { Draft } from './draft.js';
import type { PlacedVariant } from './planning.queries.js';

function joinsMaster({ product, stored }: Draft): boolean {
  return product.masterId !== null && product.masterId !== stored?.product.masterId;
}

/** Whether it may now clash with its master's other variants. */
export function needsPlace(draft: Draft): boolean {
  const { product, stored } = draft;
  if (product.masterId === null) return false;
  return (
    joinsMaster(draft) ||
    propertySetKey(product.properties) !== propertySetKey(stored?.product.properties ?? {})
  );
}

/** Puts new variants after their master's others, and refuses those that can't stand beside them. */
export function placeVariants(
  drafts: readonly Draft[],
  storedVariants: readonly PlacedVariant[],
  faults: Faults,
): void {
  const arriving = new Map<string | null, Draft[]>();
  const moving = new Set<string>();
  for (const draft of drafts) {
    const isPlaced = needsPlace(draft);
    if (isPlaced) addTo(arriving, draft.product.masterId, draft);
    if (isPlaced || draft.product.masterId === null) moving.add(draft.product.id);
  }
  const stored = new Map<string | null, PlacedVariant[]>();
  for (const variant of storedVariants) addTo(stored, variant.masterId, variant);

  for (const [masterId, family] of arriving) {
    const siblings = stored.get(masterId) ?? [];
    let order = Math.max(-1, ...siblings.map(({ variantOrder }) => variantOrder));
    for (const { product } of family.filter(joinsMaster)) product.variantOrder = ++order;
    checkFamily(
      siblings.filter(({ id }) => !moving.has(id)),
      family,
      faults,
    );
  }
}

/** `checkSiblings` stops at its first fault, so it is shown only the variants that could be at odds. */
function checkFamily(staying: readonly Sibling[], arriving: readonly Draft[], faults: Faults): void {
  const members = [...staying];
  const bySet = new Map(staying.map((variant) => [propertySetKey(variant.properties), variant]));
  for (const { row, product } of arriving) {
    const key = propertySetKey(product.properties);
    const twin = bySet.get(key);
    if (!twin) bySet.set(key, product);
    try {
      if (members.push(product) === MAX_IDS + 1) checkSiblings(members);
      if (twin && !row.unread.some((field) => field.startsWith('propert'))) checkSiblings([twin, product]);
    } catch (error) {
      if (!isProblem(error)) throw error;
      faults.add(row.number, 'master', error.detail);
    }
  }
}
