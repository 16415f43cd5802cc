/** The columns of a product list in our own format. */
import { PROPERTY_TYPES } from '../../catalog/index.js';
import { forEachInTurns } from '../batches.js';
import { Unreadable } from '../faults.js';
import { headerAt, type Table } from '../table.js';
import { type Money, withoutCurrency } from '../values/money.js';
import { folded } from '../values/words.js';
import { type ColumnOptions, type Meaning, usedColumns, type Vocabulary } from './columns.js';
import { fieldNamed, FIELDS, type ImportField, mayBeName, OPT_IN_FIELDS, LINK_FIELDS } from './fields.js';
import { newProperty, type PropertyNames } from './property-names.js';

const PROPERTY = /^\s*property\s*:\s*([^:]{1,200}?)\s*(?::\s*(\w+)\s*)?$/i;
const PROPERTY_KINDS = { text: 'label', integer: 'number', number: 'number', boolean: 'flag' } as const;

/** Words that hint at a field, and what comes of a product that lacks it. */
const HINTS: [field: ImportField, words: RegExp, loss: string][] = [
  ['stock', /stock|quantit|qty|invent|avail|menge|anzahl|bestand|cantidad|aantal/, 'are sold without limit'],
  ['price', /price|preis|prix|precio|prezzo|preco|prijs/, "can't be bought"],
  ['sku', /sku|code|number|nummer/, 'are known by their names alone'],
];

/** A price's header may name its currency. */
export function fieldOf(header: string): ImportField | undefined {
  const priced = fieldNamed(withoutCurrency(header));
  return priced && FIELDS[priced] === 'money' ? priced : fieldNamed(header);
}

export function namesAColumn(name: string): boolean {
  return PROPERTY.test(name) || fieldOf(name) !== undefined;
}

/** What a `property:` header stands for. With its type after it, the import defines the property if it has to. */
export function declaredProperty(
  name: string,
  header: string,
  properties: PropertyNames,
): Meaning | undefined {
  const [, propertyName, typeName] = PROPERTY.exec(name) ?? [];
  if (propertyName === undefined) return undefined;
  const type = PROPERTY_TYPES.find((it) => it === typeName?.toLowerCase());
  const property = properties.find(propertyName) ?? (type && newProperty(propertyName, type));
  if (!property) {
    throw new Unreadable(
      `There is no property ${propertyName}. To define it, add its type (${PROPERTY_TYPES.join(', ')}), ` +
        `as in --map "${header}=property:${propertyName}:text".`,
    );
  }
  if (typeName !== undefined && property.type !== type)
    throw new Unreadable(`The property ${property.slug} is of type ${property.type}, not ${typeName}.`);
  return meaningOfProperty(property);
}

function meaningOfProperty(property: Meaning['property']): Meaning | undefined {
  return property && { field: `property:${property.slug}`, kind: PROPERTY_KINDS[property.type], property };
}

export async function productColumns(
  table: Table,
  options: ColumnOptions,
  { properties, money }: { properties: PropertyNames; money: Money },
): Promise<Vocabulary> {
  const given = new Set<ImportField | undefined>();
  await forEachInTurns(usedColumns(table), (index) => {
    const header = headerAt(table, index);
    if (!options.ignores(header, index)) given.add(fieldOf(options.targetOf(header, index) ?? header));
  });
  const hintOf = (header: string): (typeof HINTS)[number] | undefined =>
    HINTS.find(([field, words]) => !given.has(field) && words.test(folded(header)));

  return {
    meaningOf(name, { index, header, isMapped }) {
      const declared = declaredProperty(name, header, properties);
      if (declared) return declared;
      const field = !isMapped && given.has('sku') && mayBeName(name) ? 'name' : fieldOf(name);
      const property = meaningOfProperty(properties.find(name));
      if (!field) return property;
      const yields = LINK_FIELDS.some((it) => it === field)
        ? !isMapped
        : field !== name && OPT_IN_FIELDS.includes(field);
      if (yields && property) return property;
      if (FIELDS[field] === 'money') money.requireOwnIn(header);
      if (field === 'stock' && !isMapped) requireQuantities(table, index, header);
      return { field, kind: FIELDS[field] };
    },
    riskOf(header) {
      const [field, , loss] = hintOf(header) ?? [];
      return (
        field && `It may be the ${field === 'sku' ? 'SKU' : field}, and new products that have none ${loss}.`
      );
    },
    adviceOn(header) {
      const [field] = hintOf(header) ?? [];
      const leave = `leave it out with --ignore "${header}"`;
      if (field) return `If it is, say so with --map "${header}=${field}". If not, ${leave}.`;
      const isSafe = usedColumns(table).every((index) => !hintOf(headerAt(table, index)));
      return (
        `Say what it holds with --map "${header}=FIELD", show it to customers with ` +
        `--map "${header}=property:${header.startsWith('#') ? 'NAME' : header}:text", or ${leave}.` +
        (isSafe
          ? ' --ignore-unknown leaves out every such column.'
          : ' Once the others are settled, --ignore-unknown leaves out the rest.')
      );
    },
  };
}

/** `In stock?` asks a question, and its 1 means yes. */
function requireQuantities({ rows }: Table, index: number, header: string): void {
  if (!header.includes('?') || rows.some(({ cells }) => /[2-9]|\d\d/.test(cells[index] ?? ''))) return;
  throw new Unreadable(
    `This column says whether there is stock, and not how much. Put the quantities into a column named stock, ` +
      `or leave it out with --ignore "${header}", and new products are then sold without limit.`,
  );
}
