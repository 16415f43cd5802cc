import { Button, Group, NativeSelect } from '@mantine/core';
import { FileUp, Package, Plus, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import { usePaged } from '../../../api/paging';
import type { QueryOf } from '../../../api/types';
import { Empty } from '../../../ui/empty';
import { SearchInput } from '../../../ui/search-input';
import { Section } from '../../../ui/section';
import { useUrlState } from '../../../ui/use-url-state';
import { ExportButton } from '../../import/export-button';
import { type Column, PagedTable } from '../../layout/data-table';
import { Page } from '../../layout/page';
import { useCategoryChoices } from '../parts/choices';
import { priceText, stockText } from '../parts/figures';
import { TYPE_CHOICES, TYPES } from '../parts/kinds';
import { pathOf, type Product, useCanEdit } from '../parts/product';
import { ProductLabel } from '../parts/product-label';
import { isState, STATE_CHOICES, StateTag } from '../parts/states';

/** Among the kinds to filter by. */
const ROOMS = 'rooms';

type Filters = Record<'q' | 'type' | 'state' | 'category', string>;

/** Pools' rooms stay out of the list, unless one asks for them or searches. */
function queryOf({ q, type, state, category }: Filters): QueryOf<'/api/products'> {
  const types = TYPES.filter((known) => known === type);
  return {
    q: q || undefined,
    type: types.length > 0 ? types : undefined,
    state: isState(state) ? [state] : undefined,
    category: category ? [category] : undefined,
    in_pool: type === ROOMS || (q ? undefined : false),
    sort: q ? undefined : 'name',
    limit: 50,
  };
}

export function ProductsPage(): ReactNode {
  const [filters, change] = useUrlState('q', 'type', 'state', 'category');
  const canEdit = useCanEdit();
  const categories = useCategoryChoices();
  const query = queryOf(filters);
  const list = usePaged(['products', query], (cursor) =>
    api.GET('/api/products', { params: { query: { ...query, cursor } } }),
  );

  const columns: Column<Product>[] = [
    { header: 'Product', cell: (product) => <ProductLabel product={product} /> },
    {
      header: 'State',
      visibleFrom: 'sm',
      cell: ({ state }) => <StateTag state={state} isInPool={query.in_pool} />,
    },
    { header: 'Stock', visibleFrom: 'xs', cell: stockText },
    { header: 'Price', align: 'right', cell: priceText },
  ];
  const selects = [
    { name: 'type', label: 'Kind', choices: [...TYPE_CHOICES, { value: ROOMS, label: 'Rooms in pools' }] },
    { name: 'state', label: 'State', choices: STATE_CHOICES },
    { name: 'category', label: 'Category', choices: categories },
  ] as const;
  const empty = Object.values(filters).some(Boolean) ? (
    <Empty icon={SearchX} title="No product matches">
      Try fewer words, or other filters.
    </Empty>
  ) : (
    <Empty
      icon={Package}
      title="No products yet"
      action={canEdit && <NewButton label="Add your first product" />}
    >
      Everything that guests can book or buy goes here: rooms, rentals and goods.
    </Empty>
  );

  return (
    <Page title="Products" actions={canEdit && <Actions />}>
      <Group gap="xs">
        <SearchInput label="Name or SKU" value={filters.q} onChange={(q) => change({ q })} />
        {selects.map(({ name, label, choices }) => (
          <NativeSelect
            key={name}
            aria-label={label}
            maw={220}
            data={[{ value: '', label: `Any ${label.toLowerCase()}` }, ...choices]}
            value={filters[name]}
            onChange={({ target }) => change({ [name]: target.value })}
          />
        ))}
      </Group>
      <Section flush>
        <PagedTable<Product> list={list} columns={columns} linkTo={pathOf} empty={empty} />
      </Section>
    </Page>
  );
}

function Actions(): ReactNode {
  return (
    <>
      <Button component={Link} to="import" variant="default" leftSection={<FileUp size={16} />}>
        Import
      </Button>
      <ExportButton />
      <NewButton label="New product" />
    </>
  );
}

function NewButton({ label }: { label: string }): ReactNode {
  return (
    <Button component={Link} to="new" leftSection={<Plus size={16} />}>
      {label}
    </Button>
  );
}
