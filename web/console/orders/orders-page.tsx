import { Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { FileUp, Plus, ReceiptText, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { QueryOf } from '../../api/types';
import { addDays, isDate } from '../../format/time';
import { isChoice } from '../../ui/choices';
import { Empty } from '../../ui/empty';
import { ORDER_TONES, PAYMENT_TONES, statusLabel } from '../../ui/order-status';
import { SearchInput } from '../../ui/search-input';
import { Section } from '../../ui/section';
import { useUrlState } from '../../ui/use-url-state';
import { Page } from '../layout/page';
import { OrderTable } from '../order-parts/order-table';

const choices = (any: string, values: object): { value: string; label: string }[] => [
  { value: '', label: any },
  ...Object.keys(values).map((value) => ({ value, label: statusLabel(value) })),
];

/** The filter's value as the API takes it, if the address holds one of the choices. */
function chosen<Value extends string>(value: string, values: Record<Value, unknown>): Value[] | undefined {
  return isChoice(value, values) ? [value] : undefined;
}

export function OrdersPage(): ReactNode {
  const [filters, change] = useUrlState('q', 'status', 'payment', 'from', 'until');
  const query: QueryOf<'/api/orders'> = {
    q: filters.q || undefined,
    status: chosen(filters.status, ORDER_TONES),
    to_ship: filters.status === 'to_ship' || undefined,
    payment_status: chosen(filters.payment, PAYMENT_TONES),
    created_from: isDate(filters.from) ? filters.from : undefined,
    created_until: isDate(filters.until) ? addDays(filters.until, 1) : undefined,
  };
  const actions = (
    <>
      <Button component={Link} to="import" variant="default" leftSection={<FileUp size={16} />}>
        Import bookings
      </Button>
      <Button component={Link} to="new" leftSection={<Plus size={16} />}>
        New order
      </Button>
    </>
  );
  const empty = Object.values(filters).some(Boolean) ? (
    <Empty icon={SearchX} title="No order matches">
      Try fewer words, or other filters.
    </Empty>
  ) : (
    <Empty icon={ReceiptText} title="No orders yet">
      Bookings and sales appear here, from the guest pages and from the desk.
    </Empty>
  );

  return (
    <Page title="Orders" actions={actions}>
      <Group gap="xs">
        <SearchInput label="Name, email, phone or number" value={filters.q} onChange={(q) => change({ q })} />
        <NativeSelect
          aria-label="Status"
          data={[...choices('Any status', ORDER_TONES), { value: 'to_ship', label: 'To ship' }]}
          value={filters.status}
          onChange={({ target }) => change({ status: target.value })}
        />
        <NativeSelect
          aria-label="Payment"
          data={choices('Any payment', PAYMENT_TONES)}
          value={filters.payment}
          onChange={({ target }) => change({ payment: target.value })}
        />
        {(['from', 'until'] as const).map((end) => (
          <TextInput
            key={end}
            type="date"
            aria-label={end === 'from' ? 'Placed from' : 'Placed until'}
            leftSection={
              <Text size="xs" c="dimmed">
                {end === 'from' ? 'From' : 'To'}
              </Text>
            }
            leftSectionWidth={end === 'from' ? 48 : 32}
            leftSectionPointerEvents="none"
            defaultValue={filters[end]}
            onChange={({ target }) => change({ [end]: isDate(target.value) ? target.value : null })}
          />
        ))}
      </Group>
      <Section flush>
        <OrderTable query={query} empty={empty} />
      </Section>
    </Page>
  );
}
