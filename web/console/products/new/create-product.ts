import { api, dataOf } from '../../../api/client';
import type { BodyOf } from '../../../api/types';
import { FieldError } from '../../../ui/form-faults';
import { type Numeric, numberOf } from '../../../ui/number-field';
import { tellFailed } from '../../../ui/toasts';
import { inPlainWords } from '../parts/plain-words';
import type { Product } from '../parts/product';
import { relate } from '../parts/relations';
import { addRooms, namesOf, type RoomValues } from '../rooms/room-fields';
import type { NewKind } from './kind-choices';

export interface NewValues extends RoomValues {
  name: string;
  price: number | null;
  sku: string;
  stock: Numeric;
  external_url: string;
  booking: { unit: 'day' | 'hour'; check_in: string; check_out: string; max_guests: Numeric };
  products: Product[];
}

type Body = BodyOf<'post', '/api/products'>;

/** Makes the product, with the rooms or the products that it holds. */
export async function createProduct(kind: NewKind, values: NewValues): Promise<Product> {
  const names = kind === 'pool' ? namesOf(values, []) : [];
  if (kind === 'bundle' && values.products.length === 0)
    throw new FieldError('products', 'Choose at least one.');
  const body = { name: values.name, price: values.price, ...fieldsOf(kind, values) };
  const product = await inPlainWords(dataOf(api.POST('/api/products', { body })));

  // The product exists by now. Sending the form again would make a second, so its editor takes over.
  if (names.length > 0) await addRooms(product, names).catch(tellFailed);
  if (values.products.length > 0)
    await relate(product, kind === 'bundle' ? 'bundle' : 'related', values.products).catch(tellFailed);
  return product;
}

function fieldsOf(kind: NewKind, values: NewValues): Body {
  const booking = bookingOf(values);
  switch (kind) {
    case 'pool':
      return { type: kind, booking, reassign: true };
    case 'booking':
      return { type: kind, booking, stock: numberOf(values.stock) };
    case 'simple':
      return { sku: values.sku.trim() || null, stock: numberOf(values.stock) };
    case 'bundle':
      return isBooked('bundle', values) ? { type: 'booking', booking } : {};
    case 'external':
      return { type: kind, external_url: values.external_url };
    case 'variable':
    case 'grouped':
      return { type: kind };
  }
}

export function isBooked(kind: NewKind, { products }: NewValues): boolean {
  return kind === 'bundle'
    ? products.some(({ type }) => type === 'booking')
    : kind === 'pool' || kind === 'booking';
}

function bookingOf({ booking: { unit, check_in, check_out, max_guests } }: NewValues): Body['booking'] {
  if (unit === 'hour') return { unit };
  return { unit, check_in: check_in || null, check_out: check_out || null, max_guests: numberOf(max_guests) };
}
