import { Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import type { Schema } from '../../../api/types';
import { countryName } from '../../../format/countries';
import { money } from '../../../format/money';
import type { Column } from '../../layout/data-table';
import { TwoLines } from '../../layout/two-lines';
import { RecordsPage } from '../records/records-page';
import { ShippingEditor } from './shipping-editor';

type Method = Schema<'ShippingMethod'>;

function reachOf({ is_pickup: isPickup, countries }: Method): string {
  return isPickup ? 'Picked up at the shop' : countries.map(countryName).join(', ') || 'Everywhere';
}

function priceOf({ rates, currency }: Method): string {
  const amounts = rates.map(({ amount }) => amount);
  const ends = new Set([Math.min(...amounts), Math.max(...amounts)]);
  return [...ends].map((amount) => money(amount, currency)).join(' – ');
}

const COLUMNS: Column<Method>[] = [
  { header: 'Name', cell: (method) => <TwoLines below={reachOf(method)}>{method.name}</TwoLines> },
  {
    header: 'Free from',
    align: 'right',
    visibleFrom: 'xs',
    cell: ({ free_from: amount, currency }) => amount !== null && money(amount, currency),
  },
  { header: 'Price', align: 'right', cell: priceOf },
];

export function ShippingPage(): ReactNode {
  const list = useAll(['shipping-methods'], (cursor) =>
    api.GET('/api/shipping-methods', { params: { query: { cursor, limit: 100 } } }),
  );
  return (
    <RecordsPage
      title="Shipping"
      description="The ways in which goods reach their buyers. Bookings need none."
      noun="shipping method"
      empty={{
        icon: Truck,
        title: 'Nothing is charged for shipping',
        children: 'Once you add a method, such as a parcel or a pickup, whoever buys goods must choose one.',
      }}
      list={list}
      columns={COLUMNS}
      Editor={ShippingEditor}
    />
  );
}
