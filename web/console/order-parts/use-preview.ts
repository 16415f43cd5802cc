import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { dataOf } from '../../api/client';
import { isRefusal } from '../../api/problems';

export interface Preview<Data> {
  /** The latest answer, which may be for what the form held a moment ago. */
  data: Data | undefined;
  error: Error | null;
  /** Whether the answer is for what the form holds now. */
  isCurrent: boolean;
  /** Saves at the total that is shown. If that has changed meanwhile, the new one is shown and nothing is saved. */
  save: <Result>(send: (expectedTotal: number | undefined) => Promise<Result>) => Promise<Result>;
}

/** Asks what a request would come to, whenever the typing pauses. With no request it asks nothing. */
export function usePreview<Request, Data extends { total: number }>(
  subject: string,
  request: Request | null,
  ask: (request: Request) => Promise<{ data?: Data }>,
): Preview<Data> {
  const typed = JSON.stringify(request);
  const [settled] = useDebouncedValue(typed, 250);
  const query = useQuery({
    queryKey: ['preview', subject, settled],
    queryFn: () => dataOf(ask(JSON.parse(settled) as Request)),
    // Once it is saved, asking again would find the booking in its own way.
    enabled: ({ state }) => settled !== 'null' && state.dataUpdateCount + state.errorUpdateCount === 0,
    gcTime: 0,
    placeholderData: keepPreviousData,
  });
  const isCurrent = typed === settled && !query.isFetching;
  const data = request === null || query.error ? undefined : query.data;

  return {
    data,
    error: isCurrent ? query.error : null,
    isCurrent,
    async save(send) {
      try {
        return await send(isCurrent ? data?.total : undefined);
      } catch (error) {
        if (!isRefusal(error, 'price_changed')) throw error;
        await query.refetch();
        throw new Error('The price has just changed. Check the new one, and save again.', { cause: error });
      }
    },
  };
}
