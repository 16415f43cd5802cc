/** SKUs for the variants that have none, and for the products whose SKU an earlier row has. */
import { createHash } from 'node:crypto';
import { slugOf } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { plainSku } from '../cell-text.js';
import { quoted } from '../faults.js';
import type { RowValues, Sheet } from './sheet.js';

const MAX_LENGTH = 100;

/** What tells a product from all others when its SKU doesn't: its slug, or its master's and its options. */
function wordsOf(
  { master, slug, property, properties }: RowValues,
  keepsOrder: boolean,
): string[] | undefined {
  if (!master) return slug ? [slug] : undefined;
  const options = Object.entries({ ...properties, ...property }).filter(([, value]) => value !== null);
  if (!keepsOrder) options.sort(([one], [other]) => (one < other ? -1 : 1));
  return [master, ...options.map(([, value]) => String(value))];
}

/** They depend on the file alone, so each run finds the products that the first one made. */
export async function makeSkus({ format, rows, columns }: Sheet): Promise<void> {
  const column = columns.read.find(({ field }) => field === 'sku')?.header;
  const taken = new Set(rows.map(({ values }) => values.sku));
  const firstUses = new Map<string, { number: number; words: string | undefined }>();

  await forEachInTurns(rows, ({ number, values, unread }) => {
    const sku = values.sku && plainSku(values.sku);
    // A shop numbers its options, while a list's columns may be moved.
    const words = wordsOf(values, format !== 'holdfast');
    const first = sku ? firstUses.get(sku) : undefined;
    if (sku && !first) firstUses.set(sku, { number, words: words?.join('\0') });
    if (
      !words ||
      values.id ||
      unread.some((field) => /^(sku|slug|master|propert)/.test(field)) ||
      (sku ? !first : !values.master)
    )
      return;
    // In a list that someone keeps by hand, two rows that nothing tells apart are a mistake.
    const isVague =
      (values.master && words.length === 1) || (first && [undefined, words.join('\0')].includes(first.words));
    if (format === 'holdfast' && isVague) return;

    values.sku = freeSku(words, taken);
    taken.add(values.sku);
    const cause = first
      ? `Row ${first.number} has the SKU ${quoted(sku ?? '')} too`
      : 'The variant has no SKU';
    columns.warnings.add('sku_made', { row: number, column }, `${cause}, so this one gets ${values.sku}.`);
  });
}

/** Options such as `S/M` and `S+M` read alike in a slug, so a digest of them tells those apart. */
function freeSku(words: readonly string[], taken: ReadonlySet<unknown>): string {
  const plain = words.map(slugOf).filter(Boolean).join('-');
  let sku = plain;
  for (let round = 0; sku === '' || sku.length > MAX_LENGTH || taken.has(sku); round++) {
    const digest = createHash('sha256')
      .update(`${round}\0${words.join('\0')}`)
      .digest('hex')
      .slice(0, 6);
    sku = `${plain.slice(0, MAX_LENGTH - 7).toWellFormed()}-${digest}`;
  }
  return sku;
}
