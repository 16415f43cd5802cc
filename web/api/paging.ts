import {
  keepPreviousData,
  type QueryKey,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { dataOf } from './client';

type ReadPage<Item> = (
  cursor: string | undefined,
) => Promise<{ data?: { data: Item[]; next_cursor: string | null } }>;

interface Options {
  enabled?: boolean;
  refetchInterval?: number;
}

export type Paged<Item> = UseInfiniteQueryResult<Item[]>;

/** A list that is read a page at a time. `key` must hold all that `read` depends on. */
export function usePaged<Item>(key: QueryKey, read: ReadPage<Item>, options?: Options): Paged<Item> {
  return useInfiniteQuery({
    queryKey: ['paged', ...key],
    queryFn: ({ pageParam }) => dataOf(read(pageParam)),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next_cursor,
    select: ({ pages }) => pages.flatMap((page) => page.data),
    placeholderData: keepPreviousData,
    ...options,
  });
}

/** A list that is of use only as a whole, such as the choices of a field. */
export function useAll<Item>(key: QueryKey, read: ReadPage<Item>, options?: Options): UseQueryResult<Item[]> {
  return useQuery({ queryKey: ['all', ...key], queryFn: () => readAll(read), ...options });
}

export async function readAll<Item>(read: ReadPage<Item>): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await dataOf(read(cursor));
    items.push(...page.data);
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
  return items;
}
