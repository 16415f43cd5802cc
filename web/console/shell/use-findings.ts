import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../../api/client';
import { count, dotted, labelOf } from '../../format/words';
import { customerOf, stayOf, summaryOf } from '../order-parts/order-words';
import { useScreens } from './screens';

export interface Finding {
  to: string;
  title: string;
  detail?: string;
}

interface Findings {
  groups: { name: string; findings: Finding[] }[];
  /** Whether they are for the text as it stands. */
  isCurrent: boolean;
  error: unknown;
}

/** The orders, guests, products and screens that some words find. */
export function useFindings(text: string): Findings {
  const [q] = useDebouncedValue(text, 120);
  const request = { params: { query: { q, limit: 5 } } };
  const options = { enabled: q !== '', placeholderData: keepPreviousData };
  const orders = queries.useQuery('get', '/api/orders', request, options);
  const customers = queries.useQuery('get', '/api/customers', request, options);
  const products = queries.useQuery('get', '/api/products', request, options);
  const searches = [orders, customers, products];
  const found = <Item>({ data }: { data?: { data: Item[] } }): Item[] => (text && data ? data.data : []);
  const rest = ({ data }: { data?: { next_cursor: string | null } }, list: string): Finding[] =>
    text && data?.next_cursor
      ? [{ to: `/${list}?q=${encodeURIComponent(q)}`, title: `Show all ${list} that match` }]
      : [];

  const groups = [
    {
      name: 'Go to',
      findings: useScreens()
        .filter(({ label }) => label.toLowerCase().startsWith(text.toLowerCase()))
        .map(({ to, label }) => ({ to, title: label })),
    },
    {
      name: 'Orders',
      findings: [
        ...found(orders).map((order) => ({
          to: `/orders/${order.id}`,
          title: `#${order.number} ${customerOf(order)}`,
          detail: dotted(labelOf(order.status), order.phone, summaryOf(order), stayOf(order)),
        })),
        ...rest(orders, 'orders'),
      ],
    },
    {
      name: 'Customers',
      findings: [
        ...found(customers).map(({ id, name, email, phone, order_count: orderCount }) => ({
          to: `/customers/${id}`,
          title: name ?? email ?? phone ?? 'No name',
          detail: dotted(name && email, phone, count(orderCount, 'order')),
        })),
        ...rest(customers, 'customers'),
      ],
    },
    {
      name: 'Products',
      findings: [
        ...found(products).map(({ id, name, sku }) => ({
          to: `/products/${id}`,
          title: name ?? 'No name',
          detail: sku ?? '',
        })),
        ...rest(products, 'products'),
      ],
    },
  ];
  return {
    groups: groups.filter(({ findings }) => findings.length > 0),
    isCurrent: q === text && searches.every(({ isFetching }) => !isFetching),
    error: searches.find(({ error }) => error)?.error,
  };
}
