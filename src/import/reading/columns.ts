/** What each of a file's columns means. */
import { NewPropertyDto, PROPERTY_TYPES, type PropertyType } from '../../catalog/index.js';
import { baseSlug, invalid, slugKey, validate } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import type { CsvTable } from '../csv/table.js';
import { causesOf, quoted, Unreadable } from '../faults.js';
import type { ImportOptions } from '../import.dto.js';
import { type Money, namesACurrency } from '../values/money.js';
import { folded } from '../values/words.js';
import { type CellKind, type ImportField, fieldNamed, FIELDS, mayBeName, OPT_IN_FIELDS } from './fields.js';

export interface PropertyDefinition {
  readonly name: string;
  readonly slug: string;
  readonly type: PropertyType;
}

interface Meaning {
  /** One of `FIELDS`, or `property:<slug>`. */
  readonly field: string;
  readonly kind: CellKind;
  readonly property?: PropertyDefinition;
}

export interface Column extends Meaning {
  readonly index: number;
  readonly header: string;
}

export interface Columns {
  readonly read: Column[];
  readonly ignored: string[];
  readonly faulty: { header: string; message: string }[];
}

const PROPERTY = /^\s*property\s*:\s*([^:]{1,200}?)\s*(?::\s*(\w+)\s*)?$/i;
const PROPERTY_KINDS = { text: 'label', integer: 'number', number: 'number', boolean: 'flag' } as const;
const WORD = /\p{Lu}{0,2}\p{Sc}|\p{L}+/gu;

/** Options name a header in any case and spacing, but "Preis €" is not "Preis $". */
function keyOf(header: string): string {
  return folded(header) + header.replace(/[^\p{Sc}#%]/gu, '');
}

export class ColumnNames {
  private readonly mapped: ReadonlyMap<string, string>;
  private readonly ignored: ReadonlySet<string>;
  private readonly namedByOptions: readonly string[];
  private readonly propertiesBySlug: ReadonlyMap<string, PropertyDefinition>;
  private readonly propertiesByName: ReadonlyMap<string, PropertyDefinition>;

  constructor(
    { map = [], ignore = [] }: ImportOptions,
    properties: readonly PropertyDefinition[],
    private readonly money: Money,
  ) {
    const pairs = map.map(
      (pair) => [pair.slice(0, pair.lastIndexOf('=')), pair.replace(/^.*=/s, '')] as const,
    );
    const stray = pairs.find(([, field]) => !fieldNamed(field) && !PROPERTY.test(field));
    if (stray)
      throw invalid('map', `must name a field or property:<slug>, and ${quoted(stray[1])} is neither`);
    this.mapped = new Map(pairs.map(([header, field]) => [keyOf(header), field]));
    this.ignored = new Set(ignore.map(keyOf));
    this.namedByOptions = [...pairs.map(([header]) => header), ...ignore];
    this.propertiesBySlug = new Map(properties.map((property) => [property.slug, property]));
    // Of two with one name, the first counts.
    this.propertiesByName = new Map(
      properties.toReversed().map((property) => [slugKey(property.name), property]),
    );
  }

  readonly isKnown = (cell: string): boolean =>
    cell.length <= 255 &&
    (this.mapped.has(keyOf(cell)) || PROPERTY.test(cell) || fieldOf(cell) !== undefined);

  async of({ header, filled }: CsvTable): Promise<Columns> {
    const columns: Columns = { read: [], ignored: [], faulty: [] };
    const headers = header.cells.map((cell) => cell.trim().slice(0, 255));
    const used = [...headers.entries()].filter(([index]) => filled.has(index));
    const hasSku = await this.namesSku(used.map(([, name]) => name));
    const taken = new Map<string, string>();
    await forEachInTurns(used, ([index, name]) => {
      const position = `#${index + 1}`;
      const [key, shown] = [keyOf(name || position), name || position];
      if (this.ignored.has(key) || this.ignored.has(keyOf(position))) {
        columns.ignored.push(shown);
        return;
      }
      try {
        const target = this.mapped.get(keyOf(position)) ?? this.mapped.get(key);
        const meaning = this.meaningOf(target ?? (hasSku && mayBeName(name) ? 'name' : name), shown);
        if (meaning.kind === 'money') this.requireShopCurrency(name);
        requireFirst(meaning, taken, position);
        taken.set(meaning.field, shown);
        columns.read.push({ ...meaning, index, header: shown });
      } catch (error) {
        columns.faulty.push(...causesOf(error, shown).map(({ message }) => ({ header: shown, message })));
      }
    });
    columns.faulty.push(...(await this.missingFrom(headers)));
    return columns;
  }

  private async namesSku(headers: readonly string[]): Promise<boolean> {
    const fields = new Set<ImportField | undefined>();
    await forEachInTurns(headers, (name) => fields.add(fieldNamed(this.mapped.get(keyOf(name)) ?? name)));
    return fields.has('sku');
  }

  /** With a misspelt option, the column that it was meant for would be imported under its own name. */
  private async missingFrom(headers: readonly string[]): Promise<Columns['faulty']> {
    if (this.namedByOptions.length === 0) return [];
    const present = new Set<string>();
    await forEachInTurns([...headers.entries()], ([index, name]) =>
      present.add(keyOf(name)).add(keyOf(`#${index + 1}`)),
    );
    return this.namedByOptions
      .filter((header) => !present.has(keyOf(header)))
      .map((header) => ({
        header,
        message: `--map or --ignore names ${quoted(header)}, but the file has no such column.`,
      }));
  }

  private meaningOf(name: string, header: string): Meaning {
    const [, propertyName, type] = PROPERTY.exec(name) ?? [];
    const field = propertyName === undefined ? fieldOf(name) : undefined;
    const yields = field && field !== name && OPT_IN_FIELDS.includes(field) && this.defined(name);
    if (field && !yields) return { field, kind: FIELDS[field] };
    const property = propertyName ? this.declared(propertyName, type, header) : this.defined(name);
    if (property)
      return { field: `property:${property.slug}`, kind: PROPERTY_KINDS[property.type], property };
    throw new Unreadable(
      `${name ? `${quoted(name)} is not a known column` : 'This column has values but no header'}. ` +
        `Say what it holds with --map "${header}=FIELD", keep it with ` +
        `--map "${header}=property:${name || 'NAME'}:text", or leave it out with --ignore "${header}".`,
    );
  }

  private defined(name: string): PropertyDefinition | undefined {
    const key = slugKey(name);
    return (
      this.propertiesBySlug.get(key) ??
      this.propertiesBySlug.get(baseSlug(name, '')) ??
      this.propertiesByName.get(key)
    );
  }

  /** With its type after it, a property is defined by the import if it has to be. */
  private declared(name: string, typeName: string | undefined, header: string): PropertyDefinition {
    const type = PROPERTY_TYPES.find((it) => it === typeName?.toLowerCase());
    const property = this.defined(name) ?? (type && newProperty(name, type));
    if (!property) {
      throw new Unreadable(
        `There is no property ${name}. To define it, add its type (${PROPERTY_TYPES.join(', ')}), ` +
          `as in --map "${header}=property:${name}:text".`,
      );
    }
    if (typeName === undefined || property.type === type) return property;
    throw new Unreadable(`The property ${property.slug} is of type ${property.type}, not ${typeName}.`);
  }

  private requireShopCurrency(header: string): void {
    const sign = header.match(WORD)?.find(isCurrencyWord);
    if (sign) this.money.requireOwn(sign, header);
  }
}

function newProperty(name: string, type: PropertyType): PropertyDefinition {
  return {
    name: validate(NewPropertyDto.shape.name, name, 'property'),
    slug: baseSlug(name, 'property'),
    type,
  };
}

function isCurrencyWord(word: string): boolean {
  return namesACurrency(word) || namesACurrency(word.toUpperCase());
}

/** A price's header may name its currency. */
function fieldOf(header: string): ImportField | undefined {
  const priced = fieldNamed(header.replace(WORD, (word) => (isCurrencyWord(word) ? '' : word)));
  return priced && FIELDS[priced] === 'money' ? priced : fieldNamed(header);
}

/** `taken` gives the header of each field that an earlier column has. */
function requireFirst({ field }: Meaning, taken: ReadonlyMap<string, string>, position: string): void {
  const twin = taken.get(field);
  if (twin === undefined) return;
  throw new Unreadable(
    `The column ${quoted(twin)} already gives ${field}. Leave one of them out, as with ` +
      `--ignore "${position}", or give it another meaning with --map.`,
  );
}
