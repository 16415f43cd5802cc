import { Group, NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, byId } from '../../../api/client';
import { ConfirmDialog, DialogButton, FormDialog } from '../../../ui/dialogs';
import { Section } from '../../../ui/section';
import { TYPE_CHOICES } from '../parts/kinds';
import { changeProduct, nameOf, pathOf, useMaster, useProduct } from '../parts/product';

/** What can't be undone, kept apart from the form. */
export function LastResorts(): ReactNode {
  const { type } = useProduct();
  return (
    <Section>
      <Group justify="space-between">
        <Text size="sm" c="dimmed" flex="1 1 240px">
          To take it off sale and keep it, change its state instead.
        </Text>
        <Group gap="xs">
          {type !== 'variation' && (
            <DialogButton label="Change kind" variant="default">
              {(close) => <KindDialog onClose={close} />}
            </DialogButton>
          )}
          <DialogButton label="Delete" variant="default" c="var(--mantine-color-error)">
            {(close) => <DeleteDialog onClose={close} />}
          </DialogButton>
        </Group>
      </Group>
    </Section>
  );
}

function KindDialog({ onClose }: { onClose: () => void }): ReactNode {
  const product = useProduct();
  const form = useForm({ initialValues: { type: product.type } });
  const { type } = form.values;
  return (
    <FormDialog
      title="Change its kind"
      form={form}
      submit="Change kind"
      onSubmit={() => changeProduct(product, type === 'variable' ? { type, sku: null } : { type })}
      onClose={onClose}
    >
      <NativeSelect
        label="Kind"
        data={TYPE_CHOICES}
        description="Whatever the new kind doesn't have is lost, such as booking rules or a SKU."
        {...form.getInputProps('type')}
      />
    </FormDialog>
  );
}

function DeleteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const product = useProduct();
  const master = useMaster();
  const navigate = useNavigate();

  async function remove(): Promise<void> {
    await api.DELETE('/api/products/{id}', byId(product.id));
    await navigate(master ? pathOf(master, 'variants') : '/products', { replace: true });
  }
  return (
    <ConfirmDialog
      title={`Delete ${nameOf(product)}?`}
      submit="Delete"
      done="Deleted."
      onSubmit={remove}
      onClose={onClose}
    >
      {product.type === 'variable' ? 'Its variants, prices' : 'Its prices'} and stock history go with it, for
      good. Past orders keep their lines.
      {product.type === 'pool' && ' Its rooms stay among your products.'}
    </ConfirmDialog>
  );
}
