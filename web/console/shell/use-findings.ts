import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../../api/client';
import { money } from '../../format/money';
import { formatPeriod } from '../../format/time';
import { count, dotted, labelOf } from '../../format/words';
import { customerOf, summaryOf } from '../order-parts/order-words';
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

  const groups = [
    {
      name: 'Go to',
      findings: useScreens()
        .filter(({ label }) => label.toLowerCase().startsWith(text.toLowerCase()))
        .map(({ to, label }) => ({ to, title: label })),
    },
    {
      name: 'Orders',
      findings: found(orders).map((order) => {
        const stay = order.items.find(({ from }) => from);
        const when = stay?.from && stay.booking && formatPeriod(stay.from, stay.until, stay.booking);
        return {
          to: `/orders/${order.id}`,
          title: `#${order.number} ${customerOf(order)}`,
          detail: dotted(summaryOf(order), when, money(order.total, order.currency), labelOf(order.status)),
        };
      }),
    },
    {
      name: 'Customers',
      findings: found(customers).map(({ id, name, email, phone, order_count: orderCount }) => ({
        to: `/customers/${id}`,
        title: name ?? email ?? phone ?? 'No name',
        detail: dotted(name && email, count(orderCount, 'order')),
      })),
    },
    {
      name: 'Products',
      findings: found(products).map(({ id, name, sku }) => ({
        to: `/products/${id}`,
        title: name ?? 'No name',
        detail: sku ?? '',
      })),
    },
  ];
  return {
    groups: groups.filter(({ findings }) => findings.length > 0),
    isCurrent: q === text && searches.every(({ isFetching }) => !isFetching),
    error: searches.find(({ error }) => error)?.error,
  };
}
