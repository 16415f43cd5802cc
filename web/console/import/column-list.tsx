import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import type { Schema } from '../../api/types';
import { Section } from '../../ui/section';
import { type Column, DataTable } from '../layout/data-table';
import { TwoLines } from '../layout/two-lines';
import { IGNORE, keyOf, type Options, type Preview, type SheetColumn } from './requests';
import { type Subject, SUBJECTS } from './subjects';

interface Props {
  subject: Subject;
  preview: Preview;
  choices: Options['columns'];
  onChange: (choices: Options['columns']) => void;
}

interface Choice {
  value: string;
  label: string;
}

/** Which column became which field, to be corrected in place. */
export function ColumnList({ subject, preview, choices, onChange }: Props): ReactNode {
  const { columns, left_out: leftOut } = preview;
  const { data: properties = [] } = useAll(['properties'], (cursor) =>
    api.GET('/api/properties', { params: { query: { cursor, limit: 100 } } }),
  );
  const chosen = new Map(Object.entries(choices));

  function fieldSelect(column: SheetColumn): ReactNode {
    const key = keyOf(column, columns);
    const value = chosen.get(key) ?? column.field ?? (column.is_ignored ? IGNORE : '');
    return (
      <NativeSelect
        aria-label={`Import ${column.header} as`}
        data={[
          ...(value ? [] : [{ value: '', label: 'Choose…' }]),
          { value: IGNORE, label: 'Leave out' },
          ...Object.entries(SUBJECTS[subject].fields).map(([group, fields]) => ({
            group,
            items: Object.entries(fields).map(([field, label]) => ({ value: field, label })),
          })),
          ...(subject === 'products'
            ? [{ group: 'Properties', items: propertyChoices(column, value, properties) }]
            : []),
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
  // Another shop's own columns need no matching up.
  const isExport = 'format' in preview && preview.format !== 'holdfast';
  const shown = columns.filter(
    (column) => !isExport || leftOut.includes(column.header) || chosen.has(keyOf(column, columns)),
  );
  return (
    shown.length > 0 && (
      <Section
        flush
        title="Columns"
        description={isExport && 'These are left out, unless you say what they hold.'}
      >
        <DataTable rows={shown} columns={table} empty={null} />
      </Section>
    )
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
