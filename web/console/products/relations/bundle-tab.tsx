import { Box } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Gift, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, byId, queries } from '../../../api/client';
import { money } from '../../../format/money';
import { DialogButton, FormDialog } from '../../../ui/dialogs';
import { Empty } from '../../../ui/empty';
import { Fact, Facts } from '../../../ui/facts';
import { Loaded } from '../../../ui/loaded';
import { NumberField, type Numeric } from '../../../ui/number-field';
import { Section } from '../../../ui/section';
import type { Column } from '../../layout/data-table';
import { NOTHING, priceText, stockText } from '../parts/figures';
import { nameOf, type Product, useCanEdit, useProduct } from '../parts/product';
import { fitsBundle } from '../parts/product-picker';
import { RelateDialog, RelationTable } from '../parts/relation-table';
import type { Relation } from '../parts/relations';

const COLUMNS: Column<Relation>[] = [
  { header: 'Stock', visibleFrom: 'md', cell: ({ product }) => stockText(product) },
  { header: 'Price', align: 'right', visibleFrom: 'sm', cell: ({ product }) => priceText(product) },
  { header: 'Quantity', align: 'right', cell: (component) => <Quantity component={component} /> },
];

export function BundleTab(): ReactNode {
  const bundle = useProduct();
  const accepts = (product: Product): boolean => fitsBundle(product, bundle.type === 'booking');
  const add = useCanEdit() && (
    <DialogButton label="Add products" leftSection={<Plus size={16} />}>
      {(close) => <RelateDialog title="Add to the bundle" type="bundle" accepts={accepts} onClose={close} />}
    </DialogButton>
  );
  const empty = (
    <Empty icon={Gift} title="This isn't a bundle">
      Add products to sell them together at this one's price. It then goes by their stock.
    </Empty>
  );
  return (
    <>
      <Section flush title="What it contains" actions={add}>
        <RelationTable type="bundle" columns={COLUMNS} empty={empty} />
      </Section>
      {bundle.is_bundle && <Savings />}
    </>
  );
}

function Savings(): ReactNode {
  const query = queries.useQuery('get', '/api/products/{id}/bundle', byId(useProduct().id));
  const written = (amount: number | null): string => (amount === null ? NOTHING : money(amount));
  return (
    <Section title="What guests save">
      <Loaded query={query}>
        {({ total_value: value, price, savings }) => (
          <Box maw={360}>
            <Facts>
              <Fact label="Bought one by one">{written(value)}</Fact>
              <Fact label="As a bundle">{written(price)}</Fact>
              <Fact label="Saving" strong>
                {written(savings)}
              </Fact>
            </Facts>
          </Box>
        )}
      </Loaded>
    </Section>
  );
}

function Quantity({ component }: { component: Relation }): ReactNode {
  const { quantity, product } = component;
  if (!useCanEdit()) return quantity;
  return (
    <DialogButton
      label={quantity}
      aria-label={`Quantity of ${nameOf(product)}: ${quantity}`}
      variant="default"
      size="xs"
    >
      {(close) => <QuantityDialog component={component} onClose={close} />}
    </DialogButton>
  );
}

function QuantityDialog({ component, onClose }: { component: Relation; onClose: () => void }): ReactNode {
  const path = { id: useProduct().id, type: component.type, product_id: component.product.id };
  const form = useForm<{ quantity: Numeric }>({ initialValues: { quantity: component.quantity } });
  const save = (): Promise<unknown> =>
    api.PATCH('/api/products/{id}/relations/{type}/{product_id}', {
      params: { path },
      body: { quantity: Number(form.values.quantity) },
    });
  return (
    <FormDialog
      title={nameOf(component.product)}
      size="sm"
      form={form}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <NumberField
        label="How many in one bundle"
        required
        data-autofocus
        {...form.getInputProps('quantity')}
      />
    </FormDialog>
  );
}
