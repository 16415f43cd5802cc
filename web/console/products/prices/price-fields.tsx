import { Stack, TextInput } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { moneyToText } from '../../../format/money';
import { localTimeAt } from '../../../format/time';
import { FieldRow } from '../../../ui/field-row';
import { MoneyInput } from '../../../ui/money-input';
import { Notice } from '../../../ui/notice';
import { inherits, own, type Product, unitOf, useProduct } from '../parts/product';

type Amount = 'price' | 'original_price' | 'sale_price';
type SaleEnd = 'sale_from' | 'sale_until';
export type PriceValues = Record<Amount, number | null> & Record<SaleEnd, string>;

export const NO_PRICE: PriceValues = {
  price: null,
  original_price: null,
  sale_price: null,
  sale_from: '',
  sale_until: '',
};

export function priceValues(product: Product): PriceValues {
  const localTime = (instant: string | null): string => (instant ? localTimeAt(instant) : '');
  return {
    price: own(product, 'price'),
    original_price: own(product, 'original_price'),
    sale_price: own(product, 'sale_price'),
    sale_from: localTime(own(product, 'sale_from')),
    sale_until: localTime(own(product, 'sale_until')),
  };
}

export function priceBody(values: PriceValues): Pick<Product, Amount | SaleEnd> {
  return { ...values, sale_from: values.sale_from || null, sale_until: values.sale_until || null };
}

interface Props {
  values: PriceValues;
  field: (name: keyof PriceValues) => GetInputPropsReturnType;
  currency: string;
  /** The product as it reads in this currency, for what a variant inherits. */
  priced?: Product;
}

export function PriceFields({ values, field, currency, priced }: Props): ReactNode {
  const product = useProduct();
  function amount(name: Amount): GetInputPropsReturnType & { currency: string; placeholder: string } {
    const inherited = priced && inherits(priced, name) ? priced[name] : null;
    return {
      ...field(name),
      currency,
      placeholder: inherited === null ? '' : moneyToText(inherited, currency),
    };
  }
  return (
    <Stack>
      <FieldRow>
        <MoneyInput label={product.booking ? `Price per ${unitOf(product)}` : 'Price'} {...amount('price')} />
        <MoneyInput
          label="Former price"
          description="Only shown, for comparison"
          {...amount('original_price')}
        />
      </FieldRow>
      <FieldRow>
        <MoneyInput label="Sale price" description="Charged while the sale runs" {...amount('sale_price')} />
      </FieldRow>
      <FieldRow>
        <TextInput
          type="datetime-local"
          label="Sale starts"
          description="Empty for at once"
          {...field('sale_from')}
        />
        <TextInput
          type="datetime-local"
          label="Sale ends"
          description="Empty for no end"
          {...field('sale_until')}
        />
      </FieldRow>
      {(values.sale_price ?? 0) > (values.price ?? Infinity) && (
        <Notice tone="warning">The sale price is the higher one, so it won't be charged.</Notice>
      )}
    </Stack>
  );
}
