import { Grid, Stack } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isRefusal } from '../../api/problems';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { ColumnList } from './column-list';
import { faultInWords } from './fault-words';
import { ReadingOptions } from './reading-options';
import { importSheet, type Options, previewSheet, type Report, type Sheet } from './requests';
import { Verdict } from './verdict';

interface Props {
  sheet: Sheet;
  options: Options;
  onOptions: (options: Options) => void;
  onImported: (report: Report) => void;
}

/** A file's preview, which is made anew with each change of its options. */
export function Review({ sheet, options, onOptions, onImported }: Props): ReactNode {
  const query = useQuery({
    queryKey: ['import preview', sheet.id, options],
    queryFn: () => previewSheet(sheet, options),
    placeholderData: keepPreviousData,
    // Each reading sends the whole file.
    staleTime: 'static',
    gcTime: 0,
  });

  async function importWith(previewed: Options, images?: true): Promise<void> {
    try {
      onImported(await importSheet(sheet, previewed, images));
    } catch (error) {
      if (!isRefusal(error, 'import_refused')) throw error;
      await query.refetch();
      throw new Error('Nothing was imported, because the shop has changed since the preview.', {
        cause: error,
      });
    }
  }

  return (
    <Grid aria-busy={query.isFetching}>
      <Grid.Col span={{ base: 12, md: 7 }}>
        <Stack opacity={query.isPlaceholderData ? 0.6 : 1}>
          {isRefusal(query.error) && query.error.problem.status < 429 ? (
            <Notice tone="bad">
              {faultInWords(query.error.problem.errors?.[0]?.message ?? query.error.message)}
            </Notice>
          ) : (
            <Loaded query={query}>
              {([preview, previewed]) => (
                <Verdict
                  preview={preview}
                  isStale={query.isFetching}
                  subject={sheet.subject}
                  onImport={(images) => importWith(previewed, images)}
                />
              )}
            </Loaded>
          )}
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 5 }}>
        <Stack>
          {query.data && (
            <ColumnList
              subject={sheet.subject}
              preview={query.data[0]}
              choices={options.columns}
              onChange={(columns) => onOptions({ ...options, columns })}
            />
          )}
          <ReadingOptions
            sheet={sheet}
            sheets={query.data?.[0].sheets}
            reading={options.reading}
            onChange={(reading) => onOptions({ ...options, reading })}
          />
        </Stack>
      </Grid.Col>
    </Grid>
  );
}
