import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import type { Schema } from '../../api/types';
import { Section } from '../../ui/section';
import { type Column, DataTable } from '../layout/data-table';
import { TwoLines } from '../layout/two-lines';
import { FIELD_GROUPS } from './fields';
import { IGNORE, keyOf, type Options, type SheetColumn } from './requests';

interface Props {
  columns: SheetColumn[];
  choices: Options['columns'];
  onChange: (choices: Options['columns']) => void;
}

interface Choice {
  value: string;
  label: string;
}

const FIELDS = Object.entries(FIELD_GROUPS).map(([group, fields]) => ({
  group,
  items: Object.entries(fields).map(([value, label]) => ({ value, label })),
}));

/** Which column became which field, to be corrected in place. */
export function ColumnList({ columns, choices, onChange }: Props): ReactNode {
  const { data: properties = [] } = useAll(['properties'], (cursor) =>
    api.GET('/api/properties', { params: { query: { cursor, limit: 100 } } }),
  );
  const chosen = new Map(Object.entries(choices));

  function fieldSelect(column: SheetColumn): ReactNode {
    const key = keyOf(column, columns);
    const value = chosen.get(key) ?? column.field ?? '';
    return (
      <NativeSelect
        aria-label={`Import ${column.header} as`}
        data={[
          ...(value ? [] : [{ value: '', label: 'Choose…' }]),
          { value: IGNORE, label: 'Leave out' },
          ...FIELDS,
          { group: 'Properties', items: propertyChoices(column, value, properties) },
        ]}
        value={value}
        error={column.field === null && value !== IGNORE}
        onChange={({ target }) => onChange({ ...choices, [key]: target.value })}
        w={{ base: 170, xs: 220 }}
      />
    );
  }

  const table: Column<SheetColumn>[] = [
    { header: 'In the file', cell: ({ header, sample }) => <TwoLines below={sample}>{header}</TwoLines> },
    { header: 'Imported as', cell: fieldSelect },
  ];
  return (
    <Section flush title="Columns">
      <DataTable rows={columns} columns={table} empty={null} />
    </Section>
  );
}

/** The shop's properties, and a new one: that which the header defines, or else one with the header as its name. */
function propertyChoices(
  { header, position }: SheetColumn,
  current: string,
  properties: Schema<'Property'>[],
): Choice[] {
  const known = properties.map(({ slug, name }) => ({ value: `property:${slug}`, label: name }));
  const isNew = current.startsWith('property:') && !known.some(({ value }) => value === current);
  const words = header.replace(/^property\s*:|:.*/gis, '').replace(/[\s=]+/g, ' ');
  const name = words.trim().slice(0, 100) || `Column ${position}`;
  return [...known, { value: isNew ? current : `property:${name}:text`, label: `New property: ${name}` }];
}
