import { Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client';
import { addressBody, AddressFields, AddressText, addressValues } from '../../ui/address';
import { EmailLink, PhoneLink } from '../../ui/contact';
import { DialogButton, FormDialog } from '../../ui/dialogs';
import { Section } from '../../ui/section';
import { customerOf } from '../order-parts/order-words';
import type { Order, OrderDialogProps } from './use-order';

export function CustomerSection({ order }: { order: Order }): ReactNode {
  const edit = (
    <DialogButton label="Edit" aria-label="Edit the customer's details" variant="subtle" size="compact-sm">
      {(close) => <DetailsDialog order={order} onClose={close} />}
    </DialogButton>
  );
  return (
    <Section title="Customer" actions={edit}>
      <Stack gap="sm">
        <CustomerDetails order={order} />
        <Part label="Staff note">{order.staff_note}</Part>
      </Stack>
    </Section>
  );
}

/** What the customer may read too. */
export function CustomerDetails({ order }: { order: Order }): ReactNode {
  const { email, phone, shipping_address: shipping, billing_address: billing } = order;
  return (
    <>
      <Stack gap={2} align="flex-start" fz="sm" style={{ overflowWrap: 'anywhere' }}>
        <b>{customerOf(order)}</b>
        {email && <EmailLink email={email} />}
        {phone && <PhoneLink phone={phone} />}
      </Stack>
      <Part label="Ship to">{shipping && <AddressText address={shipping} />}</Part>
      <Part label="Bill to">{billing && <AddressText address={billing} />}</Part>
      <Part label="Note from the customer">{order.note}</Part>
    </>
  );
}

function Part({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    children && (
      <div>
        <Text size="xs" c="dimmed">
          {label}
        </Text>
        <Text component="div" size="sm" style={{ whiteSpace: 'pre-line' }}>
          {children}
        </Text>
      </div>
    )
  );
}

function DetailsDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const form = useForm({
    initialValues: {
      ...{
        name: order.name ?? '',
        email: order.email,
        phone: order.phone ?? '',
        staff_note: order.staff_note ?? '',
      },
      shipping_address: addressValues(order.shipping_address),
    },
  });

  /** Sends only what was changed, so that a colleague's change to the rest stays. */
  function save(): Promise<unknown> {
    const { shipping_address: address, ...texts } = form.values;
    const changed = Object.entries(texts).filter(([name]) => form.isDirty(name));
    const body = Object.fromEntries(changed.map(([name, text]) => [name, text.trim() || null]));
    const shipping = form.isDirty('shipping_address') ? addressBody(address) : undefined;
    return api.PATCH('/api/orders/{id}', {
      ...byId(order.id),
      body: { ...body, shipping_address: shipping },
    });
  }

  return (
    <FormDialog title="Customer's details" form={form} onSubmit={save} submit="Save" onClose={onClose}>
      <TextInput label="Name" data-autofocus {...form.getInputProps('name')} />
      <TextInput label="Email" type="email" {...form.getInputProps('email')} />
      <TextInput label="Phone" type="tel" {...form.getInputProps('phone')} />
      <Textarea
        label="Staff note"
        placeholder="Only staff see it"
        autosize
        minRows={2}
        {...form.getInputProps('staff_note')}
      />
      {order.shipping_address && <AddressFields form={form} path="shipping_address" required={false} />}
    </FormDialog>
  );
}
