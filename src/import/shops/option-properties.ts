import { baseSlug } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { fileRefusal, quoted } from '../faults.js';
import { MAX_COLUMNS } from '../limits.js';
import type { Columns, PropertyDefinition } from '../reading/columns.js';
import { PropertyNames } from '../reading/property-names.js';
import type { Warnings } from '../warnings.js';
import type { ShopProduct } from './shop-format.js';

const LONGEST = 255;

function typed(text: string, type: PropertyDefinition['type']): string | number | boolean | undefined {
  if (type === 'text') return text;
  if (type === 'boolean') return /^(true|false)$/i.test(text) ? /^true$/i.test(text) : undefined;
  return (type === 'integer' ? /^-?\d{1,15}$/ : /^-?\d{1,9}(\.\d{1,6})?$/).test(text)
    ? Number(text)
    : undefined;
}

/** The properties that another shop's options and attributes become. There, each of them is text. */
export class OptionProperties {
  private constructor(
    private readonly byName: ReadonlyMap<string, PropertyDefinition>,
    private readonly warnings: Warnings,
  ) {}

  static async of(
    products: readonly ShopProduct[],
    { read, warnings }: Columns,
    stored: PropertyNames,
  ): Promise<OptionProperties> {
    const values = new Map<string, Set<string>>();
    await forEachInTurns(products, ({ properties }) => {
      for (const [name, value] of properties)
        if (value !== null) values.set(name, (values.get(name) ?? new Set<string>()).add(value));
    });
    if (values.size > MAX_COLUMNS)
      throw fileRefusal(`The file names more than ${MAX_COLUMNS} options. Split it.`);

    const known = new PropertyNames([...stored.all, ...read.flatMap(({ property }) => property ?? [])]);
    const made = new Map<string, PropertyDefinition>();
    function definitionOf(name: string, texts: ReadonlySet<string>, suffix = ''): PropertyDefinition {
      const slug = baseSlug(name.slice(0, 150), 'property') + suffix;
      const found = known.find(suffix ? slug : name) ??
        made.get(slug) ?? { name: name.slice(0, LONGEST).toWellFormed(), slug, type: 'text' };
      if ([...texts].every((text) => typed(text, found.type) !== undefined))
        return made.set(found.slug, found).get(found.slug) ?? found;
      const other = definitionOf(name, texts, `${suffix}-text`);
      warnings.add(
        'changed',
        { row: null },
        `The property ${found.slug} can't hold text, so ${quoted(name)} goes into ${other.slug}.`,
      );
      return other;
    }
    return new OptionProperties(
      new Map([...values].map(([name, texts]) => [name, definitionOf(name, texts)])),
      warnings,
    );
  }

  get all(): PropertyDefinition[] {
    return [...new Set(this.byName.values())];
  }

  /** `slugs` has those too that the product is without. */
  of({ row, properties }: ShopProduct): { slugs: Set<string>; property: Record<string, unknown> } {
    const [slugs, values] = [new Set<string>(), new Map<string, unknown>()];
    for (const [name, text] of properties) {
      const definition = this.byName.get(name);
      if (!definition) continue;
      slugs.add(definition.slug);
      if (text === null) continue;
      // Two options of one product may have one name.
      const whole =
        values.has(definition.slug) && definition.type === 'text'
          ? `${String(values.get(definition.slug))} / ${text}`
          : text;
      if (whole.length > LONGEST)
        this.warnings.add(
          'text_cut',
          { row: row.number },
          `${quoted(name)} is cut to ${LONGEST} characters.`,
        );
      values.set(definition.slug, typed(whole.slice(0, LONGEST).toWellFormed(), definition.type));
    }
    return { slugs, property: Object.fromEntries(values) };
  }
}
