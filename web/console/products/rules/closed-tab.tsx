import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { shop } from '../../../api/shop';
import type { Schema } from '../../../api/types';
import { formatPeriod } from '../../../format/time';
import { FormDialog } from '../../../ui/dialogs';
import { FieldRow } from '../../../ui/field-row';
import { closeDates } from '../../order-parts/close-dates';
import { useCan } from '../../session/account';
import { pageAt } from '../parts/choices';
import { inPlainWords } from '../parts/plain-words';
import { nameOf, useProduct } from '../parts/product';
import { RecordList } from '../parts/record-list';

export function ClosedTab(): ReactNode {
  const { id, type, booking } = useProduct();
  const blackouts = useAll(['blackouts', id], (cursor) =>
    api.GET('/api/products/{id}/blackouts', { params: { path: { id }, query: pageAt(cursor) } }),
  );
  const periodOf = ({ from, until }: Schema<'Blackout'>): string =>
    formatPeriod(from, until, booking ?? { unit: 'day', time_zone: shop().time_zone });
  return (
    <RecordList
      title="Closed dates"
      description={
        type === 'pool' ? 'These close the whole pool. To close one room, open that room.' : undefined
      }
      noun="closure"
      query={blackouts}
      columns={[
        { header: 'Closed', cell: periodOf },
        { header: 'Note', cell: ({ note }) => note },
      ]}
      empty="Close it for repairs or a holiday, and nobody can book those dates."
      canChange={useCan()('stock.manage')}
      nameOf={(blackout) => `the closure (${periodOf(blackout)})`}
      dialog={({ onClose }) => <ClosureDialog onClose={onClose} />}
      isFixed
      remove={(blackout) =>
        api.DELETE('/api/products/{id}/blackouts/{blackout_id}', {
          params: { path: { id, blackout_id: blackout.id } },
        })
      }
      removal="Guests can book those dates again at once."
    />
  );
}

function ClosureDialog({ onClose }: { onClose: () => void }): ReactNode {
  const product = useProduct();
  const form = useForm({ initialValues: { from: '', until: '', note: '' } });
  const type = product.booking?.unit === 'hour' ? 'datetime-local' : 'date';

  return (
    <FormDialog
      title={`Close ${nameOf(product)}`}
      size={520}
      form={form}
      submit="Save"
      onSubmit={() => inPlainWords(closeDates(product.id, form.values))}
      onClose={onClose}
    >
      <FieldRow>
        <TextInput type={type} label="Closed from" required data-autofocus {...form.getInputProps('from')} />
        <TextInput type={type} label="Open again" required {...form.getInputProps('until')} />
      </FieldRow>
      <TextInput label="Note" description="Only staff see it" {...form.getInputProps('note')} />
    </FormDialog>
  );
}
