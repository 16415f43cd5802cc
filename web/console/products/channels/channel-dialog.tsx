import { Checkbox, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId, dataOf } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { count } from '../../../format/words';
import { FormDialog } from '../../../ui/dialogs';
import { tellDone, tellFailed } from '../../../ui/toasts';
import { useProduct } from '../parts/product';
import type { RecordDialogProps } from '../parts/record-list';

export type Calendar = Schema<'Calendar'>;

/** A feed that fails says why on its card. */
export async function sync({ id, name }: Calendar): Promise<void> {
  const { added, removed, error } = await dataOf(api.POST('/api/calendars/{id}/sync', byId(id)));
  if (error) tellFailed(`The calendar of ${name} couldn't be read.`);
  else tellDone(`${name}: ${count(added, 'stay')} added, ${removed} removed.`);
}

export function ChannelDialog({ record, onClose }: RecordDialogProps<Calendar>): ReactNode {
  const { id } = useProduct();
  const form = useForm({
    initialValues: {
      name: record?.name ?? '',
      import_url: record?.import_url ?? '',
      ignore_blocks: record?.ignore_blocks ?? false,
    },
  });

  async function save(): Promise<void> {
    const body = { ...form.values, import_url: form.values.import_url.trim() || null };
    const calendar = await dataOf(
      record
        ? api.PATCH('/api/calendars/{id}', { ...byId(record.id), body })
        : api.POST('/api/products/{id}/calendars', { ...byId(id), body }),
    );
    // It is saved whatever comes of this, so the form must not be sent again.
    if (calendar.import_url) await sync(calendar).catch(tellFailed);
  }
  return (
    <FormDialog
      title={record ? 'Edit the channel' : 'Add a channel'}
      form={form}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput label="Name" placeholder="Airbnb" required data-autofocus {...form.getInputProps('name')} />
      <TextInput
        label="The channel's calendar link"
        placeholder="https://"
        inputMode="url"
        description="Copy the export link from its calendar settings. Leave this empty to only send it your dates."
        {...form.getInputProps('import_url')}
      />
      <Checkbox
        label="Skip dates that Airbnb has only blocked"
        {...form.getInputProps('ignore_blocks', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}
