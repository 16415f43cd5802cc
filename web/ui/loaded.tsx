import { Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { Failure } from './failure';
import classes from './loaded.module.css';

interface Props<Data> {
  query: { data: Data | undefined; error: unknown; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** Shows a query's data once it is there. What was read stays on the screen when reading it again fails. */
export function Loaded<Data>({ query, children }: Props<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <Failure error={query.error} retry={() => void query.refetch()} /> : <Loading />;
}

export function Loading(): ReactNode {
  return (
    <Center py={48} role="status" aria-label="Loading" className={classes.late}>
      <Loader size="sm" color="gray" />
    </Center>
  );
}
