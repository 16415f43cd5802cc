import { Anchor, List, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import type { Schema } from '../../api/types';
import { dotted, labelOf } from '../../format/words';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import type { StoredFile } from './file-words';

type Use = Schema<'FileUse'>;

/** The kinds of record that have a screen of their own. */
const SCREENS = new Map([
  ['product', '/products'],
  ['order', '/orders'],
  ['user', '/customers'],
  ['file', '/files'],
]);

export function useFileUses({ id }: StoredFile): UseQueryResult<Use[]> {
  return useAll(['file uses', id], (cursor) =>
    api.GET('/api/attachments', { params: { query: { file_id: id, cursor, limit: 100 } } }),
  );
}

export function FileUses({ file }: { file: StoredFile }): ReactNode {
  return (
    <Section title="Used by">
      <Loaded query={useFileUses(file)}>
        {(uses) =>
          uses.length > 0 ? (
            <UseList uses={uses} />
          ) : (
            <Text size="sm" c="dimmed">
              No product, category, order or customer has this file.
            </Text>
          )
        }
      </Loaded>
    </Section>
  );
}

export function UseList({ uses }: { uses: Use[] }): ReactNode {
  return (
    <List size="sm" spacing={4} listStyleType="none" p={0}>
      {uses.map((use) => {
        const screen = SCREENS.get(use.model_type);
        return (
          <List.Item key={use.id}>
            {screen ? (
              <Anchor
                component={Link}
                to={`${screen}/${use.model_id}`}
                c="inherit"
                underline="always"
                inherit
              >
                {nameOf(use)}
              </Anchor>
            ) : (
              nameOf(use)
            )}{' '}
            ({dotted(labelOf(use.model_type), use.as && labelOf(use.as))})
          </List.Item>
        );
      })}
    </List>
  );
}

function nameOf({ model, model_id }: Use): string {
  if (typeof model?.number === 'string') return `#${model.number}`;
  return [model?.name, model?.sku, model?.email].find((name) => typeof name === 'string') ?? model_id;
}
