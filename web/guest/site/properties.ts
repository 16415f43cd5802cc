import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import { labelOf } from '../../format/words';
import type { Product } from './products';

export type Properties = Product['properties'];

export function propertyText(value: Properties[string]): string {
  return value === true ? 'Yes' : value === false ? 'No' : String(value);
}

/** Gives `Shoe size` for `shoe-size`. */
export function usePropertyNames(): (slug: string) => string {
  const { data } = useAll(['properties'], (cursor) =>
    api.GET('/api/properties', { params: { query: { cursor, limit: 100 } } }),
  );
  return (slug) => data?.find((property) => property.slug === slug)?.name ?? labelOf(slug);
}
