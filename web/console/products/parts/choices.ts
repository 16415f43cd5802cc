// What a product's fields choose from.
import type { UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { shop } from '../../../api/shop';
import type { Schema } from '../../../api/types';
import { labelOf } from '../../../format/words';
import { categoryChoice } from '../../lookups/category-tree';
import { useTaxCategories } from '../../lookups/tax-rates';
import { useCategories } from '../../lookups/use-categories';

export interface Choice {
  value: string;
  label: string;
}

/** The query of one page, for a list that is read whole. */
export function pageAt(cursor: string | undefined): { cursor: string | undefined; limit: number } {
  return { cursor, limit: 100 };
}

/** Each with its parents: `Clothes › Hats`. */
export function useCategoryChoices(): Choice[] {
  return useCategories().data?.map(categoryChoice) ?? [];
}

export function useProperties(): UseQueryResult<Schema<'Property'>[]> {
  return useAll(['properties'], (cursor) =>
    api.GET('/api/properties', { params: { query: pageAt(cursor) } }),
  );
}

/** The one in use is among them, even if its last rate is gone or the rates are hidden from this user. */
export function useTaxChoices(inUse: string | null | undefined): Choice[] {
  const names = new Set([...useTaxCategories(), 'exempt', inUse ?? 'standard']);
  return [...names].map((value) => ({ value, label: labelOf(value) }));
}

export function currencyChoices(): Choice[] {
  const names = new Intl.DisplayNames(shop().locale, { type: 'currency' });
  const codes = new Set([shop().currency, ...Intl.supportedValuesOf('currency')]);
  return [...codes].map((value) => ({ value, label: `${value} · ${names.of(value) ?? value}` }));
}
