import { Box, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { byId, queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { count, formatNumber } from '../../format/words';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import { type Column, DataTable } from '../layout/data-table';
import { TwoLines } from '../layout/two-lines';

const SHOWN = 100;

const COLUMNS: Column<Schema<'PictureImport'>['failures'][number]>[] = [
  { header: 'Row', cell: ({ row }) => row },
  {
    header: 'Not fetched',
    cell: ({ url, error }) => (
      <TwoLines below={error}>
        <Text span size="sm" style={{ overflowWrap: 'anywhere' }}>
          {url}
        </Text>
      </TwoLines>
    ),
  },
];

export function PictureProgress({ id }: { id: string }): ReactNode {
  const query = queries.useQuery('get', '/api/picture-imports/{id}', byId(id), {
    refetchInterval: ({ state }) => !state.error && state.data?.pending !== 0 && 1000,
  });
  return (
    <Section flush title="Pictures">
      <Loaded query={query}>
        {({ pending, succeeded, failed, failures }) => (
          <>
            <Box px="md" pb="md">
              <Text size="sm" role="status">
                {count(succeeded, 'picture')} fetched, {formatNumber(failed)} failed.{' '}
                {pending > 0
                  ? `${formatNumber(pending)} to go, which doesn't need this page to stay open.`
                  : failed > 0 && 'Importing the file again tries those again.'}
              </Text>
              {pending > 0 && (
                <Progress
                  mt="xs"
                  value={(100 * (succeeded + failed)) / (succeeded + failed + pending)}
                  aria-label="Fetching pictures"
                />
              )}
            </Box>
            <DataTable rows={failures.slice(0, SHOWN)} columns={COLUMNS} empty={null} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
