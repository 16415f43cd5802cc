import { Group, Text } from '@mantine/core';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { ConfirmDialog, DialogButton } from '../../../ui/dialogs';
import { Loaded } from '../../../ui/loaded';
import { Section } from '../../../ui/section';
import { type Column, DataTable } from '../../layout/data-table';

/** For a row's button that shows only an icon. */
export const ICON_BUTTON = { variant: 'subtle', color: 'gray', size: 'compact-md', px: 7 } as const;

export interface RecordDialogProps<Row> {
  /** Absent for a new one. */
  record?: Row;
  onClose: () => void;
}

interface Props<Row> {
  title: string;
  description?: string;
  /** What one is called: `fee`. */
  noun: string;
  query: ComponentProps<typeof Loaded<Row[]>>['query'];
  columns: Column<Row>[];
  /** Says what goes here. */
  empty: string;
  canChange: boolean;
  nameOf: (row: Row) => string;
  dialog: (props: RecordDialogProps<Row>) => ReactNode;
  /** For records that can only be added and removed. */
  isFixed?: boolean;
  remove: (row: Row) => Promise<unknown>;
  /** What follows from removing one. */
  removal: string;
}

/** A product's fees, rates or the like, with the buttons that add, edit and remove them. */
export function RecordList<Row extends object>(props: Props<Row>): ReactNode {
  const {
    title,
    description,
    noun,
    query,
    columns,
    empty,
    canChange,
    nameOf,
    dialog,
    isFixed,
    remove,
    removal,
  } = props;
  const add = (
    <DialogButton label={`Add ${noun}`} variant="default" leftSection={<Plus size={16} />}>
      {(onClose) => dialog({ onClose })}
    </DialogButton>
  );
  const actions = actionsColumn<Row>((record) => (
    <>
      {!isFixed && (
        <DialogButton {...ICON_BUTTON} label={<Pencil size={16} />} aria-label={`Edit ${nameOf(record)}`}>
          {(onClose) => dialog({ record, onClose })}
        </DialogButton>
      )}
      <RemoveButton name={nameOf(record)} remove={() => remove(record)}>
        {removal}
      </RemoveButton>
    </>
  ));
  return (
    <Section flush title={title} description={description} actions={canChange && add}>
      <Loaded query={query}>
        {(rows) => (
          <DataTable
            rows={rows}
            columns={canChange ? [...columns, actions] : columns}
            empty={<None>{empty}</None>}
          />
        )}
      </Loaded>
    </Section>
  );
}

export function actionsColumn<Row>(buttons: (row: Row) => ReactNode): Column<Row> {
  return {
    header: 'Actions',
    hideHeader: true,
    align: 'right',
    cell: (row) => (
      <Group gap={0} justify="flex-end" wrap="nowrap">
        {buttons(row)}
      </Group>
    ),
  };
}

interface RemoveProps {
  name: string;
  remove: () => Promise<unknown>;
  children: ReactNode;
}

export function RemoveButton({ name, remove, children }: RemoveProps): ReactNode {
  return (
    <DialogButton {...ICON_BUTTON} label={<Trash2 size={16} />} aria-label={`Remove ${name}`}>
      {(close) => (
        <ConfirmDialog title={`Remove ${name}?`} submit="Remove" onSubmit={remove} onClose={close}>
          {children}
        </ConfirmDialog>
      )}
    </DialogButton>
  );
}

/** In the place of an empty list that shares its screen with others. */
export function None({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="sm" c="dimmed" ta="center" p="lg" style={{ borderTop: '1px solid var(--line)' }}>
      {children}
    </Text>
  );
}
