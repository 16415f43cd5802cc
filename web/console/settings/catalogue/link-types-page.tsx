import { Checkbox, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { reworded } from '../../../api/problems';
import type { Schema } from '../../../api/types';
import { Tag } from '../../../ui/tag';
import type { Column } from '../../layout/data-table';
import { SlugField } from '../records/fields';
import { MoreOptions } from '../records/more-options';
import { RecordDialog } from '../records/record-dialog';
import { type EditorProps, RecordsPage } from '../records/records-page';

type LinkType = Schema<'LinkType'>;

const COLUMNS: Column<LinkType>[] = [
  { header: 'Name', cell: ({ name }) => name },
  { header: 'Short name', visibleFrom: 'xs', cell: ({ slug }) => slug },
  { header: 'Status', cell: (type) => (type.is_active ? <Tag tone="good">Active</Tag> : <Tag>Off</Tag>) },
];

const slugTaken = reworded('link_type_slug_taken', 'Another link type has this short name.', 'slug');

export function LinkTypesPage(): ReactNode {
  const list = useAll(['link-types'], (cursor) =>
    api.GET('/api/link-types', { params: { query: { cursor, limit: 100 } } }),
  );
  return (
    <RecordsPage
      title="Link types"
      description="Your own ways in which products and other records belong together."
      noun="link type"
      empty={{
        icon: Link2,
        title: 'No link types yet',
        children: 'Add ones such as Similar products, for your storefront to show beside a product.',
      }}
      list={list}
      columns={COLUMNS}
      Editor={LinkTypeEditor}
    />
  );
}

function LinkTypeEditor(editor: EditorProps<LinkType>): ReactNode {
  const { name = '', slug = '', is_active = true, is_public = false } = editor.record ?? {};
  const form = useForm({ initialValues: { name, slug, is_active, is_public } });
  const body = { ...form.values, slug: form.values.slug || undefined };

  return (
    <RecordDialog
      {...editor}
      noun="link type"
      form={form}
      create={() => api.POST('/api/link-types', { body }).catch(slugTaken)}
      update={({ id }) => api.PATCH('/api/link-types/{id}', { ...byId(String(id)), body }).catch(slugTaken)}
      deletion={{
        run: ({ id }) => api.DELETE('/api/link-types/{id}', byId(String(id))),
        effect: 'It can be deleted only while it has no links. To hide them, turn it off instead.',
      }}
    >
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <Checkbox
        label="Active"
        description="While it is off its links stay, and only admins see them."
        {...form.getInputProps('is_active', { type: 'checkbox' })}
      />
      <MoreOptions isUsed={is_public}>
        <SlugField {...form.getInputProps('slug')} />
        <Checkbox
          label="Public"
          description="Anyone may see the records of your other systems that it links."
          {...form.getInputProps('is_public', { type: 'checkbox' })}
        />
      </MoreOptions>
    </RecordDialog>
  );
}
