import { Checkbox } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { FormDialog } from '../../../ui/dialogs';
import { FieldError } from '../../../ui/form-faults';
import { Loaded } from '../../../ui/loaded';
import { useAction } from '../../../ui/use-action';
import { type Column, DataTable } from '../../layout/data-table';
import { MoveButtons } from './move-buttons';
import { nameOf, pathOf, type Product, useCanEdit, useProduct } from './product';
import { ProductLabel } from './product-label';
import { ProductPicker } from './product-picker';
import { actionsColumn, RemoveButton } from './record-list';
import { relate, type Relation, type RelationType, reorder, unrelate, useRelations } from './relations';

interface Props {
  type: RelationType;
  /** After the one that names the product. */
  columns: Column<Relation>[];
  empty: ReactNode;
  /** In the place of the button that only unlinks. */
  removeButton?: (related: Product) => ReactNode;
}

/** The product's relations of one type, in their order. */
export function RelationTable({ type, columns, empty, removeButton }: Props): ReactNode {
  const product = useProduct();
  const canEdit = useCanEdit();
  const { run } = useAction();
  const query = useRelations(product, type);
  const products = query.data?.map((relation) => relation.product) ?? [];
  const name: Column<Relation> = {
    header: 'Name',
    cell: (relation) => <ProductLabel product={relation.product} />,
  };
  const actions = actionsColumn<Relation>(({ product: related }) => (
    <>
      <MoveButtons
        items={products}
        item={related}
        name={nameOf(related)}
        onOrder={(ordered) => void run(() => reorder(product, type, ordered))}
      />
      {removeButton?.(related) ?? (
        <RemoveButton name={nameOf(related)} remove={() => unrelate(product, type, related)}>
          It leaves this list, and stays among your products.
        </RemoveButton>
      )}
    </>
  ));

  return (
    <Loaded query={query}>
      {(rows) => (
        <DataTable
          rows={rows}
          columns={[name, ...columns, ...(canEdit ? [actions] : [])]}
          keyOf={(relation) => relation.product.id}
          linkTo={(relation) => pathOf(relation.product)}
          empty={empty}
        />
      )}
    </Loaded>
  );
}

interface DialogProps {
  title: string;
  type: RelationType;
  accepts: (product: Product) => boolean;
  onClose: () => void;
}

export function RelateDialog({ type, accepts, ...dialog }: DialogProps): ReactNode {
  const product = useProduct();
  const form = useForm<{ products: Product[]; mutual: boolean }>({
    initialValues: { products: [], mutual: false },
  });

  async function add(): Promise<void> {
    const { products, mutual } = form.getValues();
    if (products.length === 0) throw new FieldError('products', 'Choose at least one.');
    await relate(product, type, products, mutual);
  }
  return (
    <FormDialog {...dialog} form={form} submit="Add" onSubmit={add}>
      <ProductPicker
        label="Products"
        accepts={(other) => other.id !== product.id && accepts(other)}
        {...form.getInputProps('products')}
      />
      {type === 'related' && (
        <Checkbox
          label="Show this product with them too"
          {...form.getInputProps('mutual', { type: 'checkbox' })}
        />
      )}
    </FormDialog>
  );
}
