import { checkSiblings, propertySetKey, type PropertyValues, type Sibling } from '../../catalog/index.js';
import { isProblem, MAX_IDS } from '../../platform/index.js';
import type { Faults } from '../faults.js';
import { addTo } from '../groups.js';
import type { Draft } from './draft.js';
import type { PlacedVariant } from './planning.queries.js';

function joinsMaster({ product, stored }: Draft): boolean {
  return product.masterId !== null && product.masterId !== stored?.product.masterId;
}

function changesProperties({ product, stored }: Draft): boolean {
  return propertySetKey(product.properties) !== propertySetKey(stored?.product.properties ?? {});
}

/** Whether it may now clash with its master's other variants. */
function needsPlace(draft: Draft): boolean {
  return draft.product.masterId !== null && (joinsMaster(draft) || changesProperties(draft));
}

/** The masters whose variants may now read alike. */
export function mastersToCheck(drafts: readonly Draft[]): string[] {
  const ids = drafts.flatMap((draft) => {
    const { id, type, masterId } = draft.product;
    if (type === 'variable') return changesProperties(draft) ? id : [];
    return masterId && needsPlace(draft) ? masterId : [];
  });
  return [...new Set(ids)];
}

/** Puts new variants after their master's others, and refuses those that can't stand beside them. */
export function placeVariants(
  drafts: readonly Draft[],
  storedVariants: readonly PlacedVariant[],
  storedMasters: readonly Pick<Sibling, 'id' | 'properties'>[],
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

  const draftsById = new Map(drafts.map((draft) => [draft.product.id, draft]));
  const storedProperties = new Map(storedMasters.map(({ id, properties }) => [id, properties]));

  for (const masterId of mastersToCheck(drafts)) {
    const [siblings, family] = [stored.get(masterId) ?? [], arriving.get(masterId) ?? []];
    let order = Math.max(-1, ...siblings.map(({ variantOrder }) => variantOrder));
    for (const { product } of family.filter(joinsMaster)) product.variantOrder = ++order;

    const master = draftsById.get(masterId);
    const ofMaster = master?.product.properties ?? storedProperties.get(masterId) ?? {};
    const staying = siblings.filter(({ id }) => !moving.has(id));
    if (master) reporting(faults, master, () => checkSiblings(staying, ofMaster));
    checkFamily(staying, family, ofMaster, faults);
  }
}

/** `checkSiblings` stops at its first fault, so it is shown only the variants that could be at odds. */
function checkFamily(
  staying: readonly Sibling[],
  arriving: readonly Draft[],
  ofMaster: PropertyValues,
  faults: Faults,
): void {
  const keyOf = ({ properties }: Sibling): string | null =>
    Object.keys(properties).length === 0 ? null : propertySetKey({ ...ofMaster, ...properties });
  const members = [...staying];
  const bySet = new Map(staying.map((variant) => [keyOf(variant), variant]));
  for (const draft of arriving) {
    const { row, product } = draft;
    const twin = bySet.get(keyOf(product));
    if (!twin) bySet.set(keyOf(product), product);
    reporting(faults, draft, () => {
      if (members.push(product) === MAX_IDS + 1) checkSiblings(members);
      if (twin && !row.unread.some((field) => field.startsWith('propert')))
        checkSiblings([twin, product], ofMaster);
    });
  }
}

function reporting(faults: Faults, { row }: Draft, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!isProblem(error)) throw error;
    faults.add(row.number, 'master', error.detail);
  }
}
