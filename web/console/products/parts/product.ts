import { useOutletContext } from 'react-router';
import { api, byId, dataOf } from '../../../api/client';
import type { BodyOf, Schema } from '../../../api/types';
import { useCan } from '../../session/account';
import { inPlainWords } from './plain-words';

export type Product = Schema<'Product'>;
export type ProductChanges = BodyOf<'patch', '/api/products/{id}'>;

export interface Edited {
  product: Product;
  /** A variant's, if it has one. */
  master: Product | undefined;
}

/** The product whose tab this is. */
export function useProduct(): Product {
  return useOutletContext<Edited>().product;
}

export function useMaster(): Product | undefined {
  return useOutletContext<Edited>().master;
}

export function useCanEdit(): boolean {
  return useCan()('catalog.write');
}

export function pathOf({ id }: { id: string }, tab = ''): string {
  return `/products/${id}${tab && `/${tab}`}`;
}

export function changeProduct({ id }: { id: string }, body: ProductChanges): Promise<Product> {
  return inPlainWords(dataOf(api.PATCH('/api/products/{id}', { ...byId(id), body })));
}

export function inherits(product: Product, field: keyof Product): boolean {
  return product.inherited?.includes(field) ?? false;
}

/** Null where a variant reads as its master. */
export function own<Field extends keyof Product>(product: Product, field: Field): Product[Field] | null {
  return inherits(product, field) ? null : product[field];
}

/** Variants mostly share their master's name, so their options tell them apart. */
export function nameOf(product: Product): string {
  const options = inherits(product, 'name') && (Object.values(product.properties).join(' / ') || product.sku);
  return [product.name ?? product.sku, options].filter(Boolean).join(', ');
}

/** What a booking's price is for. */
export function unitOf({ booking }: Product): 'night' | 'hour' {
  return booking?.unit === 'hour' ? 'hour' : 'night';
}
