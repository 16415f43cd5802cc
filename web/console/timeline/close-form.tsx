import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Placing } from '../bookings/change-plan';
import { BackButton, Dialog } from '../../ui/dialogs';
import { Form } from '../../ui/form';
import { firstPeriod } from '../order-form/line-values';
import { useBookables } from '../order-parts/bookables';
import { closeDates } from '../order-parts/close-dates';
import { PeriodFields } from '../order-parts/period-fields';

export function CloseDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Close dates" onClose={onClose}>
      <CloseForm onClose={onClose} />
    </Dialog>
  );
}

/** Closes an item, or a whole pool, as for a repair or a holiday. */
export function CloseForm({ initial, onClose }: { initial?: Placing; onClose: () => void }): ReactNode {
  const bookables = useBookables().data ?? [];
  const choices = new Map(
    bookables.flatMap(({ id, name, is_pool: isPool, booking: clock, items }) =>
      [...items, ...(isPool ? [{ id, name: `${name}: all of them` }] : [])].map(
        (one) => [one.id, { ...one, clock }] as const,
      ),
    ),
  );
  const [first] = choices.values();
  const blank = { itemId: first?.id ?? '', from: '', until: '', ...(first && firstPeriod(first.clock)) };
  const form = useForm({ initialValues: { ...(initial ?? blank), note: '' } });
  const { itemId } = form.values;
  const chosen = choices.get(itemId);

  function choose(id: string): void {
    const clock = choices.get(id)?.clock;
    form.setValues({ itemId: id, ...(clock && clock.unit !== chosen?.clock.unit && firstPeriod(clock)) });
  }

  return (
    <Form
      form={form}
      onSubmit={() => closeDates(itemId, form.values)}
      onDone={onClose}
      submit="Close these dates"
      done="The dates are closed"
      actions={<BackButton onClick={onClose} />}
    >
      <NativeSelect
        label="What to close"
        data={[...choices.values()].map(({ id, name }) => ({ value: id, label: name }))}
        value={itemId}
        onChange={({ target }) => choose(target.value)}
      />
      {chosen && (
        <PeriodFields
          clock={chosen.clock}
          labels={['Closed from', 'Open again']}
          from={form.getInputProps('from')}
          until={form.getInputProps('until')}
        />
      )}
      <TextInput label="Why" placeholder="Only staff see it" {...form.getInputProps('note')} />
    </Form>
  );
}
