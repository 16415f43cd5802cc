import { useState } from 'react';
import type { Numeric } from '../../../ui/number-field';
import { inPlainWords } from '../parts/plain-words';
import { changeProduct, own, type Product } from '../parts/product';
import type { State } from '../parts/states';
import { correctStock } from '../stock/ledger';

interface Cells {
  sku: string;
  price: number | null;
  sale_price: number | null;
  /** Empty for unlimited. */
  stock: Numeric;
  /** Empty to follow the master. */
  state: State | '';
}

interface CellProps<Value> {
  value: Value;
  onChange: (value: Value) => void;
  error: string | undefined;
  'data-path': string;
}

export interface Grid {
  cell: <Name extends keyof Cells>(variant: Product, name: Name) => CellProps<Cells[Name]>;
  isDirty: () => boolean;
  setErrors: (errors: Record<string, string>) => void;
  save: () => Promise<void>;
  discard: () => void;
}

function cellsOf(variant: Product): Cells {
  return {
    sku: variant.sku ?? '',
    price: own(variant, 'price'),
    sale_price: own(variant, 'sale_price'),
    stock: variant.manage_stock ? (variant.stock ?? 0) : '',
    state: own(variant, 'state') ?? '',
  };
}

/** Holds only the cells that were typed into, so the others keep up with the server. */
export function useGrid(variants: readonly Product[]): Grid {
  const [edits, setEdits] = useState<Record<string, Partial<Cells> | undefined>>({});
  const [errors, setErrors] = useState<Record<string, string | undefined>>({});

  function cell<Name extends keyof Cells>(variant: Product, name: Name): CellProps<Cells[Name]> {
    const { id } = variant;
    const path = `${id}.${name}`;
    const cells: Cells = { ...cellsOf(variant), ...edits[id] };
    function onChange(value: Cells[Name]): void {
      if (value !== cells[name]) setEdits((all) => ({ ...all, [id]: { ...all[id], [name]: value } }));
      setErrors((all) => ({ ...all, [path]: undefined }));
    }
    return { value: cells[name], onChange, error: errors[path], 'data-path': path };
  }

  /** A row at a time. One that is refused keeps what was typed, as do those after it. */
  async function save(): Promise<void> {
    for (const variant of variants) {
      const edit = edits[variant.id];
      if (!edit) continue;
      await inPlainWords(
        saveRow(variant, edit),
        (field) => `${variant.id}.${field === 'quantity' ? 'stock' : field}`,
      );
      setEdits((all) => ({ ...all, [variant.id]: undefined }));
    }
  }

  function discard(): void {
    setEdits({});
    setErrors({});
  }
  return { cell, isDirty: () => variants.some(({ id }) => edits[id]), setErrors, save, discard };
}

async function saveRow(variant: Product, { stock, state, ...fields }: Partial<Cells>): Promise<void> {
  await changeProduct(variant, { ...fields, state: state === '' ? null : state });
  if (stock === undefined) return;
  // The units come first: counting can't begin while carts hold more than there is.
  const isCounted = stock !== '';
  if (isCounted) await correctStock(variant, Number(stock));
  if (isCounted !== variant.manage_stock) await changeProduct(variant, { manage_stock: isCounted });
}
