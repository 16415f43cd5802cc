import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client';
import { FormDialog } from '../../ui/dialogs';
import type { StoredFile } from './file-words';

export function RenameDialog({ file, onClose }: { file: StoredFile; onClose: () => void }): ReactNode {
  const form = useForm({
    initialValues: { name: file.name, title: file.title ?? '', alt_text: file.alt_text ?? '' },
  });
  const extension = file.extension && (
    <Text size="sm" c="dimmed">
      .{file.extension}
    </Text>
  );
  return (
    <FormDialog
      title="Rename the file"
      form={form}
      submit="Save"
      onSubmit={() => api.PATCH('/api/files/{id}', { ...byId(file.id), body: form.values })}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        description="Its links stay the same."
        required
        data-autofocus
        rightSection={extension}
        rightSectionWidth={24 + 8 * (file.extension?.length ?? 0)}
        {...form.getInputProps('name')}
      />
      <TextInput label="Title" {...form.getInputProps('title')} />
      <TextInput
        label="Description"
        description="Says what a picture shows to those who can't see it."
        {...form.getInputProps('alt_text')}
      />
    </FormDialog>
  );
}
