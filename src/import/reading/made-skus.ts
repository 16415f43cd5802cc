/** SKUs for the variants that have none, and for the products whose SKU an earlier row has. */
import { createHash } from 'node:crypto';
import { slugOf } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { plainSku } from '../cell-text.js';
import { quoted } from '../faults.js';
import type { RowValues, Sheet, SheetRow } from './sheet.js';

const MAX_LENGTH = 100;

/** The SKUs that the shop has, for a file whose rows have been matched by something else. */
export interface HeldSkus {
  readonly all: Pick<ReadonlySet<string>, 'has'>;
  /** That of the row's own product. */
  of(row: SheetRow): string | undefined;
  /** The name of the product that keeps it. */
  holderOf(sku: string): string | undefined;
}

/** What tells a product from all others when its SKU doesn't: its slug, or its master's and its options. */
function wordsOf(
  { master, slug, name, property, properties }: RowValues,
  isExport: boolean,
): string[] | undefined {
  if (!master) return slug ? [slug] : isExport && name ? [name] : undefined;
  const options = Object.entries({ ...properties, ...property }).filter(([, value]) => value !== null);
  // A shop numbers its options, while a list's columns may be moved.
  if (!isExport) options.sort(([one], [other]) => (one < other ? -1 : 1));
  return [master, ...options.map(([, value]) => String(value))];
}

/** Each run finds the products that the first one made: by `held`, or else since a list always gives the same SKUs. */
export async function makeSkus({ format, rows, columns }: Sheet, held?: HeldSkus): Promise<void> {
  const isExport = format !== 'holdfast';
  const column = columns.read.find(({ field }) => field === 'sku')?.header;
  const inFile = new Set(rows.map(({ values }) => values.sku));
  const isTaken = (sku: string): boolean => inFile.has(sku) || (held?.all.has(sku) ?? false);
  const firstUses = new Map<string, { number: number; words: string | undefined }>();

  await forEachInTurns(rows, (row) => {
    const { number, values, unread } = row;
    const [sku, own, words] = [values.sku && plainSku(values.sku), held?.of(row), wordsOf(values, isExport)];
    const first = sku ? firstUses.get(sku) : undefined;
    const holder = sku && sku !== own ? held?.holderOf(sku) : undefined;
    if (sku && !first && !holder) firstUses.set(sku, { number, words: words?.join('\0') });
    const needsOne = sku ? (first ?? holder) : values.master;
    if (!needsOne || !words || unread.some((field) => /^(sku|slug|master|propert)/.test(field))) return;
    // In a list that someone keeps by hand, two rows that nothing tells apart are a mistake.
    const isVague =
      (values.master && words.length === 1) || (first && [undefined, words.join('\0')].includes(first.words));
    if (!isExport && (isVague || values.id)) return;

    values.sku = own ?? freeSku(words, isTaken);
    inFile.add(values.sku);
    const cause = sku
      ? `${first ? `Row ${first.number}` : (holder ?? '')} has the SKU ${quoted(sku)} too`
      : 'The variant has no SKU';
    columns.warnings.add('sku_made', { row: number, column }, `${cause}, so this one gets ${values.sku}.`);
  });
}

/** Options such as `S/M` and `S+M` read alike in a slug, so a digest of them tells those apart. */
function freeSku(words: readonly string[], isTaken: (sku: string) => boolean): string {
  const plain = words.map(slugOf).filter(Boolean).join('-');
  let sku = plain;
  for (let round = 0; sku === '' || sku.length > MAX_LENGTH || isTaken(sku); round++) {
    const digest = createHash('sha256')
      .update(`${round}\0${words.join('\0')}`)
      .digest('hex')
      .slice(0, 6);
    sku = `${plain.slice(0, MAX_LENGTH - 7).toWellFormed()}-${digest}`;
  }
  return sku;
}
