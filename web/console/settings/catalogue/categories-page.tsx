import { Box, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { FolderTree } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import type { Column } from '../../layout/data-table';
import { categoryChoice } from '../../lookups/category-tree';
import { type Category, useCategories } from '../../lookups/use-categories';
import { SlugField } from '../records/fields';
import { MoreOptions } from '../records/more-options';
import { RecordDialog } from '../records/record-dialog';
import { type EditorProps, RecordsPage } from '../records/records-page';

const COLUMNS: Column<Category>[] = [
  { header: 'Name', cell: ({ name, ancestors }) => <Box pl={ancestors.length * 20}>{name}</Box> },
  { header: 'Inside', visibleFrom: 'xs', cell: ({ ancestors }) => ancestors.at(-1)?.name },
  { header: 'Short name', visibleFrom: 'xs', cell: ({ slug }) => slug },
];

export function CategoriesPage(): ReactNode {
  return (
    <RecordsPage
      title="Categories"
      description="Groups of products, for browsing and for discounts."
      noun="category"
      empty={{
        icon: FolderTree,
        title: 'No categories yet',
        children: 'Add ones such as Rooms or Gifts, and put products into them in their editor.',
      }}
      list={useCategories()}
      columns={COLUMNS}
      Editor={CategoryEditor}
    />
  );
}

function CategoryEditor(editor: EditorProps<Category>): ReactNode {
  const { record } = editor;
  const parents = (useCategories().data ?? []).filter(
    (category) => ![...category.ancestors, category].some(({ id }) => id === record?.id),
  );
  const form = useForm({
    initialValues: { name: record?.name ?? '', slug: record?.slug ?? '', parent_id: record?.parent_id ?? '' },
  });
  const { name, slug, parent_id: parent } = form.values;
  const body = { name, slug: slug || null, parent_id: parent || null };

  return (
    <RecordDialog
      {...editor}
      noun="category"
      form={form}
      create={() => api.POST('/api/categories', { body })}
      update={({ id }) => api.PATCH('/api/categories/{id}', { ...byId(id), body })}
      deletion={{
        run: ({ id }) => api.DELETE('/api/categories/{id}', byId(id)),
        effect: 'Its products stay, and the categories inside it move up a level.',
      }}
    >
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <NativeSelect
        label="Inside"
        data={[{ value: '', label: 'No other category' }, ...parents.map(categoryChoice)]}
        {...form.getInputProps('parent_id')}
      />
      <MoreOptions>
        <SlugField {...form.getInputProps('slug')} />
      </MoreOptions>
    </RecordDialog>
  );
}
