import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { shop } from '../../../api/shop';
import { moneyToText } from '../../../format/money';
import { MoneyInput } from '../../../ui/money-input';
import { NumberField } from '../../../ui/number-field';
import type { Column } from '../../layout/data-table';
import { inherits, type Product } from '../parts/product';
import { isState, STATE_CHOICES } from '../parts/states';
import type { Grid } from './use-grid';

/** The grid's cells that can be typed into. An empty amount shows what it inherits. */
export function gridColumns(
  { cell }: Grid,
  master: Product,
  labelOf: (variant: Product) => string,
): Column<Product>[] {
  const column = (
    header: string,
    input: (variant: Product, label: string) => ReactNode,
  ): Column<Product> => ({
    header,
    cell: (variant) => input(variant, `${header} of ${labelOf(variant)}`),
  });
  const amount = (header: string, name: 'price' | 'sale_price'): Column<Product> =>
    column(header, (variant, label) => {
      const inherited = name === 'price' || inherits(variant, name) ? master[name] : null;
      const placeholder = inherited === null ? '' : moneyToText(inherited, shop().currency);
      return (
        <MoneyInput
          aria-label={label}
          placeholder={placeholder}
          miw={112}
          maw={150}
          {...cell(variant, name)}
        />
      );
    });

  return [
    column('SKU', (variant, label) => {
      const { onChange, ...input } = cell(variant, 'sku');
      return (
        <TextInput
          aria-label={label}
          miw={170}
          {...input}
          onChange={({ target }) => onChange(target.value)}
        />
      );
    }),
    amount('Price', 'price'),
    amount('Sale price', 'sale_price'),
    column('Stock', (variant, label) => (
      <NumberField aria-label={label} placeholder="Unlimited" w={92} {...cell(variant, 'stock')} />
    )),
    column('State', (variant, label) => {
      const { onChange, ...input } = cell(variant, 'state');
      return (
        <NativeSelect
          aria-label={label}
          w={148}
          data={[{ value: '', label: 'As the product' }, ...STATE_CHOICES]}
          {...input}
          onChange={({ target: { value } }) => onChange(isState(value) ? value : '')}
        />
      );
    }),
  ];
}
