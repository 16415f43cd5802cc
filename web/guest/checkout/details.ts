import { useForm, type UseFormReturnType } from '@mantine/form';
import { addressValues, type AddressValues } from '../../ui/address';
import type { Cart } from '../cart/current-cart';

export type Details = {
  name: string;
  email: string;
  phone: string;
  note: string;
  shipping_address: AddressValues;
  payment_method: string;
};

const drafts = new Map<string, Details>();

/** The checkout's form. What is typed outlasts a look back at the cart. */
export function useDetails(cart: Cart): UseFormReturnType<Details> {
  return useForm<Details>({
    initialValues: drafts.get(cart.id) ?? {
      name: '',
      email: cart.email ?? '',
      phone: '',
      note: '',
      shipping_address: addressValues(cart.shipping_address),
      payment_method: '',
    },
    onValuesChange: (values) => drafts.set(cart.id, values),
  });
}
