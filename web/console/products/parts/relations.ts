import type { UseQueryResult } from '@tanstack/react-query';
import { api, byId } from '../../../api/client';
import { useAll } from '../../../api/paging';
import type { Schema } from '../../../api/types';
import { pageAt } from './choices';
import type { Product } from './product';

export type Relation = Schema<'Relation'>;
export type RelationType = Relation['type'];

export function useRelations({ id }: Product, type: RelationType): UseQueryResult<Relation[]> {
  return useAll(['relations', id, type], (cursor) =>
    api.GET('/api/products/{id}/relations', {
      params: { path: { id }, query: { ...pageAt(cursor), type: [type] } },
    }),
  );
}

export function relate(
  { id }: Product,
  type: RelationType,
  products: readonly Product[],
  mutual?: boolean,
): Promise<unknown> {
  const body = { type, product_ids: products.map((product) => product.id), mutual };
  return api.POST('/api/products/{id}/relations', { ...byId(id), body });
}

/** It names places and drops nothing, so what someone else has added meanwhile stays. */
export function reorder({ id }: Product, type: RelationType, products: readonly Product[]): Promise<unknown> {
  const items = products.map((product, place) => ({ product_id: product.id, sort_order: place }));
  return api.POST('/api/products/{id}/relations', { ...byId(id), body: { type, items } });
}

export function unrelate({ id }: Product, type: RelationType, related: Product): Promise<unknown> {
  return api.DELETE('/api/products/{id}/relations/{type}/{product_id}', {
    params: { path: { id, type, product_id: related.id } },
  });
}
