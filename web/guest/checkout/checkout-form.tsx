import { SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, byId, dataOf } from '../../api/client';
import { money } from '../../format/money';
import { addressBody } from '../../ui/address';
import { Form } from '../../ui/form';
import { requireNoTypedCode } from '../cart/codes';
import type { Cart } from '../cart/current-cart';
import type { PaymentMethods } from '../payment/methods';
import { type Arrival, leaveToPay, paysInThisTab, returnUrls } from '../payment/trip';
import { Part } from '../site/page';
import { orderPath } from '../site/paths';
import { plainly } from '../site/refusals';
import { DeliveryFields } from './delivery-fields';
import { useDetails } from './details';
import { PaymentFields } from './payment-fields';
import { useDelivery } from './use-delivery';

export function CheckoutForm({ cart, methods }: { cart: Cart; methods: PaymentMethods }): ReactNode {
  const navigate = useNavigate();
  const form = useDetails(cart);
  const delivery = useDelivery(cart);
  const payment = methods.data.find((method) => method === form.values.payment_method) ?? methods.data[0];
  const paysNow = cart.due_now > 0 && methods.online.some((method) => method === payment);

  async function placeOrder(): Promise<void> {
    requireNoTypedCode(cart);
    const { name, email, phone, note, shipping_address: address } = form.values;
    const shipping = delivery.chosen;
    if (!shipping && delivery.methods.length > 0)
      throw new Error('Choose how you would like to get your order.');
    const body = {
      name,
      email,
      phone: phone.trim() || null,
      note: note.trim() || null,
      shipping_method_id: shipping?.id,
      shipping_address:
        shipping?.is_pickup === false ? addressBody({ ...address, name: address.name || name }) : null,
      payment_method: payment,
      expected_total: cart.total,
      ...returnUrls(),
    };
    const order = await dataOf(plainly(api.POST('/api/carts/{id}/checkout', { ...byId(cart.id), body })));
    // The order's page comes first, so that the browser's Back leads to it from the payment page.
    await navigate(orderPath(order), { replace: true, state: 'ordered' satisfies Arrival });
    if (order.payment_url && paysInThisTab()) leaveToPay(order, order.payment_url);
  }

  const submit = paysNow
    ? `Order and pay ${money(cart.due_now, cart.currency)}`
    : `Order for ${money(cart.total, cart.currency)}`;
  return (
    <Form form={form} onSubmit={placeOrder} submit={submit} submitProps={{ size: 'lg', fullWidth: true }}>
      <Stack gap={36} mb="xs">
        <Part title="Your details">
          <TextInput label="Full name" required autoComplete="name" {...form.getInputProps('name')} />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <TextInput
              label="Email"
              type="email"
              required
              autoComplete="email"
              {...form.getInputProps('email')}
            />
            <TextInput label="Phone" type="tel" autoComplete="tel" {...form.getInputProps('phone')} />
          </SimpleGrid>
          <Textarea
            label="Anything we should know?"
            rows={2}
            maxLength={2000}
            {...form.getInputProps('note')}
          />
        </Part>
        {delivery.isNeeded && <DeliveryFields form={form} delivery={delivery} currency={cart.currency} />}
        {cart.total > 0 && (
          <PaymentFields
            cart={cart}
            methods={methods}
            value={payment}
            onChange={(method) => form.setFieldValue('payment_method', method)}
          />
        )}
      </Stack>
    </Form>
  );
}
