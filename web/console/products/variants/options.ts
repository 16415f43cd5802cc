import { api, byId, dataOf } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { FieldError } from '../../../ui/form-faults';
import { inPlainWords } from '../parts/plain-words';
import type { Product } from '../parts/product';
import { combinationsOf, entriesOf, isSame, type OptionValue, skuOf, textOf, valueOf } from './combinations';

type Property = Schema<'Property'>;

/** As typed: `Size`, and `41, 42, 43`. */
export interface Option {
  name: string;
  values: string;
}

/** As many as a master can have. */
const MAX_VARIANTS = 1000;

const EXPECTED = { text: 'text', integer: 'whole numbers', number: 'numbers', boolean: 'yes or no' };

/** The properties in which a master's variants differ from it. */
export function optionProperties(
  { properties, variants = [] }: Product,
  defined: readonly Property[],
): Property[] {
  return defined.filter(({ slug }) =>
    variants.some((variant) => variant.properties[slug] !== properties[slug]),
  );
}

export function optionsOf(master: Product, defined: readonly Property[]): Option[] {
  return optionProperties(master, defined).map(({ name, slug }) => {
    const values = (master.variants ?? []).flatMap(({ properties }) => properties[slug] ?? []);
    return { name, values: [...new Set(values.map(textOf))].join(', ') };
  });
}

/** What the first variant's SKU has before its options, or else the master's slug. */
export function skuStemOf(master: Product, defined: readonly Property[]): string {
  const [first] = master.variants ?? [];
  const values = optionProperties(master, defined).flatMap(({ slug }) => first?.properties[slug] ?? []);
  const ending = `-${skuOf('', values)}`;
  return first?.sku?.endsWith(ending)
    ? first.sku.slice(0, -ending.length)
    : (master.slug?.slice(0, 40).toUpperCase() ?? '');
}

export function countOf(options: readonly Option[]): number {
  return options.reduce((total, { values }) => total * entriesOf(values).length, 1);
}

interface Request {
  options: readonly Option[];
  stem: string;
  stock: number | null;
}

/** Makes the combinations that are missing, so after a failure it can be run again for the rest. */
export async function addVariants(
  master: Product,
  defined: readonly Property[],
  request: Request,
): Promise<void> {
  const { options, stem, stock } = request;
  if (countOf(options) > MAX_VARIANTS)
    throw new Error(`A product can have at most ${MAX_VARIANTS} variants.`);
  const doubled = options.findIndex(({ name }, place) =>
    options.slice(0, place).some((other) => isSame(other.name.trim(), name.trim())),
  );
  if (doubled >= 0) throw new FieldError(`options.${doubled}.name`, 'is in the list twice');
  const checked = options.map((option, place) => readOption(option, place, defined));
  const lists: [slug: string, value: OptionValue][][] = [];
  for (const { name, property, values } of checked) {
    const { slug } = property ?? (await dataOf(api.POST('/api/properties', { body: { name } })));
    lists.push(values.map((value) => [slug, value]));
  }

  for (const pairs of combinationsOf(lists)) {
    const exists = master.variants?.some(({ properties }) =>
      pairs.every(([slug, value]) => isSame(properties[slug], value)),
    );
    if (exists) continue;
    const body = {
      sku: skuOf(
        stem,
        pairs.map(([, value]) => value),
      ),
      stock,
      properties: Object.fromEntries(pairs),
    };
    await inPlainWords(api.POST('/api/products/{id}/variants', { ...byId(master.id), body }));
  }
}

/** An option that no property is named after becomes a new one, of text. */
function readOption(
  option: Option,
  place: number,
  defined: readonly Property[],
): { name: string; property: Property | undefined; values: OptionValue[] } {
  const name = option.name.trim();
  const property = defined.find((candidate) => isSame(candidate.name, name));
  const type = property?.type ?? 'text';
  const entries = entriesOf(option.values);
  const values = entries.flatMap((entry) => valueOf(entry, type) ?? []);
  if (values.length === 0 || values.length < entries.length)
    throw new FieldError(`options.${place}.values`, `must be ${EXPECTED[type]}, with commas between`);
  return { name, property, values };
}
