import { NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, queries } from '../../../api/client';
import { Dialog, FormDialog } from '../../../ui/dialogs';
import { Failure } from '../../../ui/failure';
import { currencyChoices } from '../parts/choices';
import { inPlainWords } from '../parts/plain-words';
import { type Product, useProduct } from '../parts/product';
import { NO_PRICE, priceBody, PriceFields, priceValues } from './price-fields';

/** The form's names for what this route calls otherwise. */
const FIELDS: Record<string, string> = {
  unit_amount: 'price',
  original_amount: 'original_price',
  sale_unit_amount: 'sale_price',
};

interface Props {
  /** The product as it reads in the currency to edit. Without it, one is chosen that isn't `taken`. */
  priced?: Product;
  taken?: string[];
  onClose: () => void;
}

export function PriceDialog({ priced, taken = [], onClose }: Props): ReactNode {
  const { id } = useProduct();
  const form = useForm({
    initialValues: { currency: priced?.currency ?? '', ...(priced ? priceValues(priced) : NO_PRICE) },
  });
  const { currency, ...values } = form.values;
  const choices = currencyChoices().filter(({ value }) => !taken.includes(value));

  function save(): Promise<unknown> {
    const { price, original_price, sale_price, ...sale } = priceBody(values);
    const body = {
      unit_amount: price,
      original_amount: original_price,
      sale_unit_amount: sale_price,
      ...sale,
    };
    const request = api.PUT('/api/products/{id}/prices/{currency}', {
      params: { path: { id, currency } },
      body,
    });
    return inPlainWords(request, (field) => FIELDS[field] ?? field);
  }
  return (
    <FormDialog
      title={priced ? `Price in ${currency}` : 'Add a currency'}
      size="lg"
      form={form}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      {!priced && (
        <NativeSelect
          label="Currency"
          required
          data-autofocus
          data={[{ value: '', label: 'Choose a currency' }, ...choices]}
          {...form.getInputProps('currency')}
          // An amount is in minor units, so it would mean something else in another currency.
          onChange={({ target }) => form.setValues({ ...NO_PRICE, currency: target.value })}
        />
      )}
      {currency && (
        <PriceFields
          key={currency}
          values={values}
          field={form.getInputProps}
          currency={currency}
          priced={priced}
        />
      )}
    </FormDialog>
  );
}

/** Only the product, read in that currency, tells which of a variant's amounts are its own. */
export function EditPriceDialog({ currency, onClose }: { currency: string; onClose: () => void }): ReactNode {
  const { id } = useProduct();
  const params = { path: { id }, query: { currency } };
  const { data, error, refetch } = queries.useQuery('get', '/api/products/{id}', { params }, { gcTime: 0 });
  if (data) return <PriceDialog priced={data} onClose={onClose} />;
  return (
    error && (
      <Dialog title={`Price in ${currency}`} onClose={onClose}>
        <Failure error={error} retry={() => void refetch()} />
      </Dialog>
    )
  );
}
