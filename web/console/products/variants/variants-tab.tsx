import { Plus, Shirt } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { DialogButton } from '../../../ui/dialogs';
import { Empty } from '../../../ui/empty';
import { Loaded } from '../../../ui/loaded';
import { Section } from '../../../ui/section';
import { useAction } from '../../../ui/use-action';
import { type Column, DataTable } from '../../layout/data-table';
import { useProperties } from '../parts/choices';
import { priceText, stockText } from '../parts/figures';
import { MoveButtons } from '../parts/move-buttons';
import { nameOf, pathOf, type Product, useCanEdit, useProduct } from '../parts/product';
import { actionsColumn, RemoveButton } from '../parts/record-list';
import { reorder } from '../parts/relations';
import { SaveBar } from '../parts/save-bar';
import { StateTag } from '../parts/states';
import { textOf } from './combinations';
import { gridColumns } from './grid-columns';
import { optionProperties } from './options';
import { OptionsDialog } from './options-dialog';
import { useGrid } from './use-grid';
import classes from './variants-tab.module.css';

const READ_ONLY: Column<Product>[] = [
  { header: 'SKU', visibleFrom: 'xs', cell: ({ sku }) => sku },
  { header: 'State', visibleFrom: 'sm', cell: ({ state }) => <StateTag state={state} /> },
  { header: 'Stock', cell: stockText },
  { header: 'Price', align: 'right', cell: priceText },
];

export function VariantsTab(): ReactNode {
  return <Loaded query={useProperties()}>{(defined) => <Variants defined={defined} />}</Loaded>;
}

function Variants({ defined }: { defined: Schema<'Property'>[] }): ReactNode {
  const master = useProduct();
  const canEdit = useCanEdit();
  const variants: Product[] = master.variants ?? [];
  const grid = useGrid(variants);
  const { run } = useAction();
  const options = optionProperties(master, defined);
  const labelOf = (variant: Product): string =>
    options
      .flatMap(({ slug }) => variant.properties[slug] ?? [])
      .map(textOf)
      .join(' / ') ||
    (variant.sku ?? nameOf(variant));

  const name: Column<Product> = {
    header: options.map((option) => option.name).join(' / ') || 'Variant',
    cell: labelOf,
  };
  const actions = actionsColumn<Product>((variant) => (
    <>
      <MoveButtons
        items={variants}
        item={variant}
        name={labelOf(variant)}
        onOrder={(ordered) => void run(() => reorder(master, 'variation', ordered))}
      />
      <RemoveButton name={labelOf(variant)} remove={() => api.DELETE('/api/products/{id}', byId(variant.id))}>
        The variant is deleted for good, with its stock history. Past orders keep their lines.
      </RemoveButton>
    </>
  ));
  const add = canEdit && (
    <DialogButton
      label="Add variants"
      variant={variants.length > 0 ? 'default' : 'filled'}
      leftSection={<Plus size={16} />}
    >
      {(close) => <OptionsDialog defined={defined} onClose={close} />}
    </DialogButton>
  );
  const empty = (
    <Empty icon={Shirt} title="No variants yet">
      Name its options, such as sizes and colours, and each combination becomes a variant with its own stock.
    </Empty>
  );

  const section = (
    <Section
      flush
      title="Variants"
      description="Open one for its pictures, texts and stock history."
      actions={add}
    >
      <div className={canEdit ? classes.grid : undefined}>
        <DataTable
          rows={variants}
          columns={[name, ...(canEdit ? [...gridColumns(grid, master, labelOf), actions] : READ_ONLY)]}
          linkTo={(variant) => pathOf(variant, canEdit ? '' : 'stock')}
          empty={empty}
        />
      </div>
    </Section>
  );
  if (!canEdit || variants.length === 0) return section;
  return (
    <SaveBar form={grid} isDirty={grid.isDirty} onSave={grid.save} onDiscard={grid.discard}>
      {section}
    </SaveBar>
  );
}
