import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Tags } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { useAll } from '../../../api/paging';
import type { Schema } from '../../../api/types';
import { choicesOf } from '../../../ui/choices';
import type { Column } from '../../layout/data-table';
import { SlugField } from '../records/fields';
import { MoreOptions } from '../records/more-options';
import { RecordDialog } from '../records/record-dialog';
import { type EditorProps, RecordsPage } from '../records/records-page';

type Property = Schema<'Property'>;

const TYPES: Record<Property['type'], string> = {
  text: 'Text',
  integer: 'A whole number',
  number: 'Any number',
  boolean: 'Yes or no',
};

const COLUMNS: Column<Property>[] = [
  { header: 'Name', cell: ({ name }) => name },
  { header: 'Holds', cell: ({ type }) => TYPES[type] },
  { header: 'Short name', visibleFrom: 'xs', cell: ({ slug }) => slug },
];

export function PropertiesPage(): ReactNode {
  const list = useAll(['properties'], (cursor) =>
    api.GET('/api/properties', { params: { query: { cursor, limit: 100 } } }),
  );
  return (
    <RecordsPage
      title="Properties"
      description="What describes products, and tells their variants apart."
      noun="property"
      empty={{
        icon: Tags,
        title: 'No properties yet',
        children: 'Add ones such as Size or Colour, and give products their values in their editor.',
      }}
      list={list}
      columns={COLUMNS}
      Editor={PropertyEditor}
    />
  );
}

function PropertyEditor(editor: EditorProps<Property>): ReactNode {
  const { record } = editor;
  const form = useForm({
    initialValues: { name: record?.name ?? '', slug: record?.slug ?? '', type: record?.type ?? 'text' },
  });
  const body = { ...form.values, slug: form.values.slug || undefined };

  return (
    <RecordDialog
      {...editor}
      noun="property"
      form={form}
      create={() => api.POST('/api/properties', { body })}
      update={({ id }) => api.PATCH('/api/properties/{id}', { ...byId(id), body })}
      deletion={{
        run: ({ id }) => api.DELETE('/api/properties/{id}', byId(id)),
        effect: 'It can be deleted only while no product has a value for it.',
      }}
    >
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <NativeSelect
        label="Holds"
        description="This and the short name are fixed while products use it."
        data={choicesOf(TYPES)}
        {...form.getInputProps('type')}
      />
      <MoreOptions>
        <SlugField {...form.getInputProps('slug')} />
      </MoreOptions>
    </RecordDialog>
  );
}
