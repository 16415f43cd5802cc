import { Anchor, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, byId } from '../../api/client';
import { withLocalAmounts } from '../../format/money';
import { ActionButton } from '../../ui/action-button';
import { Form } from '../../ui/form';
import { Tag } from '../../ui/tag';
import type { Cart } from './current-cart';

/** By cart. What is typed outlasts the way to the checkout. */
const drafts = new Map<string, string>();

/** Or the guest would order at the full price, believing that the code counts. */
export function requireNoTypedCode({ id }: Cart): void {
  if (drafts.get(id)?.trim())
    throw new Error('Your code doesn\'t count yet. Press "Use the code", or clear it.');
}

/** The cart's discount codes, and the way to enter one. */
export function Codes({ cart }: { cart: Cart }): ReactNode {
  const [isEntering, setEntering] = useState(Boolean(drafts.get(cart.id)));
  const remove = (code: string): Promise<unknown> =>
    api.DELETE('/api/carts/{id}/discounts/{code}', { params: { path: { id: cart.id, code } } });

  return (
    <>
      {cart.discounts.map(
        ({ code, reason }) =>
          code && (
            <div key={code}>
              <Group justify="space-between">
                <Tag tone={reason ? 'neutral' : 'good'}>{code}</Tag>
                <ActionButton
                  variant="subtle"
                  size="compact-sm"
                  aria-label={`Remove the code ${code}`}
                  action={() => remove(code)}
                >
                  Remove
                </ActionButton>
              </Group>
              {reason && (
                <Text size="sm" c="dimmed">
                  {withLocalAmounts(reason.detail)}
                </Text>
              )}
            </div>
          ),
      )}
      {isEntering ? (
        <CodeForm cart={cart} onDone={() => setEntering(false)} />
      ) : (
        <Anchor component="button" size="sm" w="fit-content" onClick={() => setEntering(true)}>
          Have a code?
        </Anchor>
      )}
    </>
  );
}

function CodeForm({ cart, onDone }: { cart: Cart; onDone: () => void }): ReactNode {
  const form = useForm({
    initialValues: { code: drafts.get(cart.id) ?? '' },
    onValuesChange: ({ code }) => drafts.set(cart.id, code),
  });
  const enter = (): Promise<unknown> =>
    api
      .POST('/api/carts/{id}/discounts', { ...byId(cart.id), body: form.values })
      .then(() => drafts.delete(cart.id));
  return (
    <Form
      form={form}
      onSubmit={enter}
      onDone={onDone}
      submit="Use the code"
      submitProps={{ variant: 'default', fullWidth: true }}
    >
      <TextInput
        label="Code"
        size="md"
        required
        withAsterisk={false}
        autoFocus
        autoComplete="off"
        autoCapitalize="characters"
        {...form.getInputProps('code')}
      />
    </Form>
  );
}
