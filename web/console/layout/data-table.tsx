import { Button, Center, type MantineBreakpoint, Table, VisuallyHidden } from '@mantine/core';
import type { MouseEvent, ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Paged } from '../../api/paging';
import { Loaded } from '../../ui/loaded';
import classes from './data-table.module.css';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** For figures and buttons. */
  align?: 'right';
  /** Left out on narrower screens. */
  visibleFrom?: MantineBreakpoint;
  /** For a column of buttons, whose header only a screen reader needs. */
  hideHeader?: boolean;
}

interface Props<Row> {
  columns: Column<Row>[];
  /** Where a row leads. Its first cell becomes the link. */
  linkTo?: (row: Row) => string;
  /** A row's `id` by default, or else its place. */
  keyOf?: (row: Row) => string;
  /** Says what goes here. */
  empty: ReactNode;
}

export function DataTable<Row extends object>(props: Props<Row> & { rows: readonly Row[] }): ReactNode {
  const { rows, columns, linkTo, keyOf, empty } = props;
  const navigate = useNavigate();
  if (rows.length === 0) return empty;

  function follow({ target, currentTarget }: MouseEvent, to: string): void {
    // React also passes on the clicks in a dialog that a cell has opened.
    const isOnRow = target instanceof Element && currentTarget.contains(target);
    if (isOnRow && !target.closest('a, button, input, label') && getSelection()?.isCollapsed)
      void navigate(to);
  }

  return (
    <div className={classes.scroller} tabIndex={0}>
      <Table className={classes.table} horizontalSpacing="md" verticalSpacing={10}>
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ header, align, visibleFrom, hideHeader }) => (
              <Table.Th key={header} ta={align} visibleFrom={visibleFrom}>
                {hideHeader ? <VisuallyHidden>{header}</VisuallyHidden> : header}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, place) => (
            <Table.Tr
              key={keyOf?.(row) ?? ('id' in row ? String(row.id) : place)}
              data-linked={linkTo && true}
              onClick={linkTo && ((event) => follow(event, linkTo(row)))}
            >
              {columns.map(({ header, cell, align, visibleFrom }, index) => (
                <Table.Td key={header} ta={align} visibleFrom={visibleFrom} data-align={align}>
                  {linkTo && index === 0 ? (
                    <Link to={linkTo(row)} className={classes.link}>
                      {cell(row)}
                    </Link>
                  ) : (
                    cell(row)
                  )}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

/** A table of a list that the API gives a page at a time. */
export function PagedTable<Row extends object>({
  list,
  ...table
}: Props<Row> & { list: Paged<Row> }): ReactNode {
  return (
    <>
      <Loaded query={list}>{(rows) => <DataTable rows={rows} {...table} />}</Loaded>
      <ShowMore list={list} />
    </>
  );
}

export function ShowMore({ list }: { list: Paged<unknown> }): ReactNode {
  return (
    list.hasNextPage && (
      <Center p="xs" className={classes.more}>
        <Button variant="subtle" loading={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          Show more
        </Button>
      </Center>
    )
  );
}
