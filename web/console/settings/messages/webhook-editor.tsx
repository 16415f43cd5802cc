import { Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, byId, dataOf } from '../../../api/client';
import { choicesOf } from '../../../ui/choices';
import { RecordDialog } from '../records/record-dialog';
import type { EditorProps } from '../records/records-page';
import { SecretDialog } from '../records/secret-dialog';
import { EVENTS, type Webhook } from './webhook-wording';

export function WebhookEditor({ record, onClose }: EditorProps<Webhook>): ReactNode {
  const form = useForm({
    initialValues: {
      url: record?.url ?? '',
      events: record?.events ?? [],
      is_active: record?.is_active ?? true,
    },
  });
  const body = form.values;
  const [secret, setSecret] = useState<string>();

  return secret ? (
    <SecretDialog title="The webhook's secret" label="Secret" secret={secret} onClose={onClose}>
      The receiver checks each message's signature with it, as Standard Webhooks describes.
    </SecretDialog>
  ) : (
    <RecordDialog
      record={record}
      noun="webhook"
      form={form}
      create={async () => setSecret((await dataOf(api.POST('/api/webhooks', { body }))).secret)}
      update={({ id }) => api.PATCH('/api/webhooks/{id}', { ...byId(id), body })}
      staysOpen={!record}
      onClose={onClose}
    >
      <TextInput
        label="Address"
        placeholder="https://example.com/hook"
        inputMode="url"
        required
        data-autofocus
        {...form.getInputProps('url')}
      />
      <Checkbox.Group label="Events" withAsterisk {...form.getInputProps('events')}>
        <SimpleGrid cols={2} spacing="xs" my={6}>
          {choicesOf(EVENTS).map((choice) => (
            <Checkbox key={choice.value} {...choice} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      <Checkbox
        label="Active"
        description="While it is off it gets no new events, and its deliveries wait."
        {...form.getInputProps('is_active', { type: 'checkbox' })}
      />
    </RecordDialog>
  );
}
