import { Button } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { type LucideIcon, Plus } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { Empty } from '../../../ui/empty';
import { Loaded } from '../../../ui/loaded';
import { once } from '../../../ui/once';
import { Section } from '../../../ui/section';
import { useUrlState } from '../../../ui/use-url-state';
import { type Column, DataTable } from '../../layout/data-table';
import { Page } from '../../layout/page';

export interface EditorProps<Item> {
  /** Absent for a new one. */
  record?: Item;
  onClose: () => void;
}

interface Props<Item> {
  title: string;
  description: string;
  /** What one is called, in lower case. */
  noun: string;
  empty: { icon: LucideIcon; title: string; children: ReactNode };
  list: UseQueryResult<Item[]>;
  columns: Column<Item>[];
  Editor: ComponentType<EditorProps<Item>>;
  /** For records that have a page of their own. Other rows open the editor. */
  linkTo?: (record: Item) => string;
  /** Below the list. */
  children?: ReactNode;
}

/** A short list of one kind of record, with the dialog that makes or changes one at `?edit=new` or `?edit={id}`. */
export function RecordsPage<Item extends { id: string | number }>(props: Props<Item>): ReactNode {
  const { title, description, noun, empty, list, columns, Editor, linkTo, children } = props;
  const [{ edit }, change] = useUrlState('edit');
  const record = list.data?.find(({ id }) => String(id) === edit);
  const add = (
    <Button leftSection={<Plus size={16} />} onClick={once(() => change({ edit: 'new' }))}>
      New {noun}
    </Button>
  );

  return (
    <Page title={title} description={description} actions={add}>
      <Section flush>
        <Loaded query={list}>
          {(rows) => (
            <DataTable
              rows={rows}
              columns={columns}
              linkTo={linkTo ?? (({ id }) => `?edit=${id}`)}
              empty={<Empty {...empty} />}
            />
          )}
        </Loaded>
      </Section>
      {children}
      {(edit === 'new' || record) && (
        <Editor key={edit} record={record} onClose={() => change({ edit: null })} />
      )}
    </Page>
  );
}
