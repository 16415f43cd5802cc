import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../format/words';
import { FormDialog } from '../../../ui/dialogs';
import { type Numeric, NumberField } from '../../../ui/number-field';
import { useProduct } from '../parts/product';
import { adjustStock, correctStock } from './ledger';

const REASONS = [
  { value: 'increase', label: 'More came in' },
  { value: 'decrease', label: 'Some were lost or taken out' },
  { value: 'return', label: 'A guest returned some' },
  { value: 'count', label: 'I counted them' },
] as const;

interface Values {
  type: (typeof REASONS)[number]['value'];
  quantity: Numeric;
  note: string;
  reference: string;
}

export function AdjustDialog({ onClose }: { onClose: () => void }): ReactNode {
  const product = useProduct();
  const form = useForm<Values>({
    initialValues: { type: 'increase', quantity: '', note: '', reference: '' },
  });
  const { type, note, reference } = form.values;
  const quantity = Number(form.values.quantity);
  const stock = product.stock ?? 0;
  const after = type === 'count' ? quantity : stock + (type === 'decrease' ? -quantity : quantity);

  function save(): Promise<unknown> {
    const remarks = { note: note.trim() || null, reference: reference.trim() || null };
    return type === 'count'
      ? correctStock(product, quantity, remarks)
      : adjustStock(product, { type, quantity, ...remarks });
  }
  return (
    <FormDialog title="Adjust stock" form={form} submit="Save" onSubmit={save} onClose={onClose}>
      <NativeSelect label="What happened" data={REASONS} {...form.getInputProps('type')} />
      <NumberField
        label={type === 'count' ? 'How many there are' : 'How many'}
        description={`${formatNumber(stock)} on hand${form.values.quantity === '' ? '' : `, and ${formatNumber(after)} afterwards`}`}
        required
        data-autofocus
        {...form.getInputProps('quantity')}
      />
      <TextInput label="Note" {...form.getInputProps('note')} />
      <TextInput
        label="Reference"
        description="Such as a delivery note's number"
        {...form.getInputProps('reference')}
      />
    </FormDialog>
  );
}
