import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../../ui/dialogs';
import { Notice } from '../../../ui/notice';
import { LinesEditor } from '../../order-form/line-fields';
import { itemOf, lineOf, type LineValues } from '../../order-form/line-values';
import { type Amendment, amendOrder } from '../../order-parts/amend-order';
import { NotifyField } from '../../order-parts/notify-field';
import { PriceChange } from '../../order-parts/price-change';
import { whyRefused } from '../../order-parts/refusal-words';
import { usePreview } from '../../order-parts/use-preview';
import type { OrderDialogProps } from '../use-order';

/** One change for each line, in the form's order, and then those that are gone. Null while a line isn't filled in. */
function changesOf(before: LineValues[], after: LineValues[]): Amendment['changes'] | null {
  const changes: Amendment['changes'] = [];
  for (const line of after) {
    const [item, old] = [itemOf(line), before.find(({ key }) => key === line.key)];
    if (!item) return null;
    const was = new Map<string, unknown>(Object.entries((old && itemOf(old)) ?? {}));
    const changed = Object.entries(item).filter(([name, value]) => value !== was.get(name));
    changes.push({ item_id: old?.key, ...Object.fromEntries(changed) });
  }
  const gone = before.filter(({ key }) => !after.some((line) => line.key === key));
  return [...changes, ...gone.map(({ key }) => ({ item_id: key, quantity: 0 }))];
}

export function AmendDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const [before] = useState(() => order.items.map(lineOf));
  const form = useForm({ initialValues: { items: before, notify: true } });
  const { items, notify } = form.values;
  const changes = form.isDirty('items') ? changesOf(before, items) : null;
  const preview = usePreview(order.id, changes, (asked) =>
    amendOrder(order.id, { changes: asked, dry_run: true }),
  );

  return (
    <FormDialog
      title={`Change order #${order.number}`}
      size="lg"
      form={form}
      onSubmit={() =>
        preview.save((total) =>
          amendOrder(order.id, { changes: changes ?? [], notify, expected_total: total }),
        )
      }
      submit="Save changes"
      submitProps={{ disabled: !preview.data || !preview.isCurrent }}
      done={`Order #${order.number} is changed`}
      onClose={onClose}
    >
      <LinesEditor
        form={form}
        lines={items}
        onChange={(lines) => form.setFieldValue('items', lines)}
        currency={order.currency}
      />
      {preview.error && <Notice tone="bad">{whyRefused(preview.error)}</Notice>}
      {preview.data && <PriceChange before={order} after={preview.data} isCurrent={preview.isCurrent} />}
      <NotifyField email={order.email} {...form.getInputProps('notify', { type: 'checkbox' })} />
    </FormDialog>
  );
}
