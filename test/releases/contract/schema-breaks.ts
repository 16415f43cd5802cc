const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

/**
 * Holds a release's schemas against today's. What flows `in`, from a program to Holdfast, may only widen. What flows
 * `out` may only gain members and values.
 */
export class SchemaComparison {
  comparing = new Set();
  compared = new Map();

  /** Each document is where its own `$ref`s lead. */
  constructor(releasedDocument, todaysDocument) {
    Object.assign(this, { releasedDocument, todaysDocument });
  }

  /** One line for each way in which a program could break. */
  breaks(released, todays, flow, place) {
    const [before, now] = [formsOf(released, this.releasedDocument), formsOf(todays, this.todaysDocument)];
    const isGiven = (form) => flow === 'out' && (now.length === 0 || !('const' in form));
    const lost = before.flatMap((form) => {
      const heirs = now.filter((other) => covers(other, form) || (flow === 'out' && covers(form, other)));
      if (heirs.length > 0) return fewest(heirs.map((heir) => this.once(form, heir, flow, place)));
      return isGiven(form) ? [] : `${place}: ${nameOf(form)} was removed`;
    });
    if (flow === 'in') return lost;
    const strange = now.filter(
      (form) => !before.some((other) => covers(other, form) || areSiblings(other, form)),
    );
    return [...lost, ...strange.map((form) => `${place}: may newly be ${nameOf(form)}`)];
  }

  /** A named schema may contain itself, and is reported under its own name wherever it is used. */
  once(released, todays, flow, place) {
    if (!released.named) return this.within(released, todays, flow, place);
    const pair = `${flow} ${released.named}`;
    if (this.comparing.has(pair)) return [];
    const key = JSON.stringify([flow, released, todays, ...this.comparing]);
    if (!this.compared.has(key)) {
      this.comparing.add(pair);
      this.compared.set(key, this.within(released, todays, flow, released.named));
      this.comparing.delete(pair);
    }
    return this.compared.get(key);
  }

  within(released, todays, flow, place) {
    const inner = (a, b, name) => (a && b ? this.breaks(a, b, flow, place + name) : []);
    const rest = (schema) => typeof schema.additionalProperties === 'object' && schema.additionalProperties;
    return [
      ...(flow === 'in' ? tightenedLimits(released, todays, place) : []),
      ...(todays.type ? this.members(released, todays, flow, place) : []),
      ...inner(rest(released), rest(todays), '.*'),
      ...inner(released.items, todays.items, '[]'),
      ...(released.prefixItems ?? []).flatMap((item, index) =>
        inner(item, todays.prefixItems?.[index], `[${index}]`),
      ),
      ...(released.of ?? []).flatMap((argument, index) => inner(argument, todays.of?.[index], '')),
      ...(released.signatures ?? []).flatMap((signature) =>
        fewest((todays.signatures ?? []).map((other) => this.call(signature, other, flow, place))),
      ),
    ];
  }

  members(released, todays, flow, place) {
    const [wasRequired, isRequired] = [released.required ?? [], todays.required ?? []];
    const kept = Object.entries(released.properties ?? {}).flatMap(([name, member]) => {
      const heir = todays.properties?.[name];
      if (!heir) return `${place}.${name}: was removed`;
      const mayBeMissing = flow === 'out' && wasRequired.includes(name) && !isRequired.includes(name);
      return mayBeMissing
        ? `${place}.${name}: may newly be missing`
        : this.breaks(member, heir, flow, `${place}.${name}`);
    });
    const demanded = flow === 'in' ? isRequired.filter((name) => !wasRequired.includes(name)) : [];
    return [...kept, ...demanded.map((name) => `${place}.${name}: is newly required`)];
  }

  /** Arguments flow against their function. */
  call(released, todays, flow, place) {
    const against = flow === 'out' ? 'in' : 'out';
    return [
      ...(todays.required > released.required ? [`${place}(${todays.required}): is newly required`] : []),
      ...released.parameters.flatMap((parameter, index) => {
        const [heir, name] = [todays.parameters[index], `${place}(${index + 1})`];
        return heir ? this.breaks(parameter, heir, against, name) : `${name}: was removed`;
      }),
      ...this.breaks(released.returns, todays.returns, flow, `${place}()`),
    ];
  }
}

/** A schema as a list of forms, each of which has one type or one value. A form with neither is anything. */
function formsOf(schema, document) {
  const { $ref, anyOf, oneOf, allOf, enum: values, type, nullable, ...rest } = schema;
  const each = (schemas) => schemas.flatMap((one) => formsOf(one, document));
  if ($ref) {
    const steps = $ref.split('/').slice(1);
    return each([steps.reduce((parent, step) => parent[step], document)]).map((form) => ({
      named: steps.at(-1),
      ...form,
    }));
  }
  if (nullable) return each([{ ...schema, nullable: false }, { type: 'null' }]);
  if (allOf?.length > 1) throw new Error(`An intersection can't be compared: ${JSON.stringify(schema)}`);
  if (anyOf ?? oneOf ?? allOf) return each(anyOf ?? oneOf ?? allOf);
  if (values) return each(values.map((value) => ({ const: value })));
  if ('const' in rest)
    return [rest.const === null ? { type: 'null' } : { const: rest.const, type: typeof rest.const }];
  if (type === 'boolean') return each([{ const: true }, { const: false }]);
  return [type].flat().flatMap((one) => (one === 'boolean' ? each([{ type: one }]) : { ...rest, type: one }));
}

/** Whether `wide` is of a kind that holds `narrow`. Their members are compared apart. */
function covers(wide, narrow) {
  if (!wide.type) return true;
  if ('const' in wide) return wide.const === narrow.const;
  const type = Number.isInteger(narrow.const) ? 'integer' : narrow.type;
  return (wide.type === type || (wide.type === 'number' && type === 'integer')) && wide.name === narrow.name;
}

/** A list of codes or statuses may grow. */
function areSiblings(a, b) {
  return typeof a.const === 'string' && typeof b.const === 'string';
}

function tightenedLimits(released, todays, place) {
  const tighter = [
    ...LOWER_LIMITS.filter((limit) => todays[limit] > (released[limit] ?? -Infinity)),
    ...UPPER_LIMITS.filter((limit) => todays[limit] < (released[limit] ?? Infinity)),
    ...['pattern', 'format'].filter((rule) => todays[rule] && todays[rule] !== released[rule]),
    ...(todays.additionalProperties === false && released.additionalProperties !== false
      ? ['additionalProperties']
      : []),
  ];
  return 'const' in released ? [] : tighter.map((limit) => `${place}: has a stricter ${limit}`);
}

function nameOf(form) {
  return 'const' in form ? JSON.stringify(form.const) : (form.name ?? form.type ?? 'anything');
}

function fewest(outcomes) {
  return outcomes.toSorted((a, b) => a.length - b.length)[0] ?? [];
}
