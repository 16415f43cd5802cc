import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import { Tag, type Tone } from '../../ui/tag';
import { List } from '../layout/list-row';

interface Props<Item> {
  title: string;
  query: { data: Item[] | undefined; error: unknown; refetch: () => unknown };
  /** In the place of the number of items. */
  summary?: (items: Item[]) => string;
  tone?: Tone;
  /** What to say when there are none. Without it, the list then takes no room at all. */
  empty?: string;
  footer?: ReactNode;
  children: (item: Item) => ReactNode;
}

/** One of the day's lists. */
export function TaskList<Item>({
  title,
  query,
  summary,
  tone,
  empty,
  footer,
  children,
}: Props<Item>): ReactNode {
  const items = query.data ?? [];
  if (!empty && items.length === 0 && !query.error) return null;
  const figure = items.length > 0 && <Tag tone={tone}>{summary?.(items) ?? items.length}</Tag>;
  return (
    <Section flush title={title} actions={figure}>
      <Loaded query={query}>
        {() =>
          items.length > 0 ? (
            <List>{items.map(children)}</List>
          ) : (
            <Text size="sm" c="dimmed" px="md" pb="md">
              {empty}
            </Text>
          )
        }
      </Loaded>
      {footer}
    </Section>
  );
}
