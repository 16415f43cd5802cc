import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { shop } from '../../../api/shop';
import type { Schema } from '../../../api/types';
import { FormDialog } from '../../../ui/dialogs';
import { NumberField } from '../../../ui/number-field';
import { AmountFields } from '../parts/amount-fields';
import { inPlainWords } from '../parts/plain-words';
import { unitOf, useProduct } from '../parts/product';
import type { RecordDialogProps } from '../parts/record-list';
import {
  seasonBody,
  SeasonFields,
  seasonValues,
  weekdaysBody,
  WeekdaysField,
  weekdayValues,
} from '../parts/season';

export type Rate = Schema<'Rate'>;

interface Props extends RecordDialogProps<Rate> {
  /** What a new one starts from. */
  draft: Partial<Rate>;
}

export function RateDialog({ record, draft, onClose }: Props): ReactNode {
  const product = useProduct();
  const rate = record ?? draft;
  const form = useForm({
    initialValues: {
      ...seasonValues(rate),
      weekdays: weekdayValues(rate.weekdays),
      unit_amount: rate.unit_amount ?? null,
      currency: rate.currency ?? shop().currency,
      priority: rate.priority ?? '',
    },
  });

  function save(): Promise<unknown> {
    const { weekdays, unit_amount: amount, currency, priority } = form.values;
    const body = {
      ...seasonBody(form.values),
      weekdays: weekdaysBody(weekdays),
      unit_amount: Number(amount),
      currency,
      priority: Number(priority),
    };
    return inPlainWords(
      record
        ? api.PATCH('/api/products/{id}/rates/{rate_id}', {
            params: { path: { id: product.id, rate_id: record.id } },
            body,
          })
        : api.POST('/api/products/{id}/rates', { ...byId(product.id), body }),
    );
  }
  return (
    <FormDialog
      title={record ? 'Edit the rate' : 'Add a rate'}
      size={520}
      form={form}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <AmountFields
        label={`Price per ${unitOf(product)}`}
        amount={form.getInputProps('unit_amount')}
        currency={form.getInputProps('currency')}
      />
      <SeasonFields field={form.getInputProps} />
      <WeekdaysField label="Only on" {...form.getInputProps('weekdays')} />
      <NumberField
        label="Priority"
        description="Where rates overlap, the highest wins, and then the newest"
        allowNegative
        {...form.getInputProps('priority')}
      />
    </FormDialog>
  );
}
