import { SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, dataOf } from '../../api/client';
import { readAll } from '../../api/paging';
import type { Schema } from '../../api/types';
import { dotted, labelOf } from '../../format/words';
import { AddressText } from '../../ui/address';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import type { Customer } from './customer-words';

interface Known {
  source: string;
  address: Schema<'AddressCopy'>;
}

async function savedIn(id: string): Promise<Known[]> {
  const links = await readAll((cursor) =>
    api.GET('/api/models/{type}/{id}/addresses', {
      params: { path: { type: 'user', id }, query: { active: true, cursor } },
    }),
  );
  return links.map(({ label, type, address }) => ({
    source: dotted('Saved', label ?? labelOf(type)),
    address,
  }));
}

async function inLatestOrders(id: string): Promise<Known[]> {
  const { data } = await dataOf(
    api.GET('/api/orders', { params: { query: { customer_id: id, limit: 50 } } }),
  );
  return data.flatMap(({ number, shipping_address: shipping, billing_address: billing }) => [
    ...(shipping ? [{ source: `Shipping for #${number}`, address: shipping }] : []),
    ...(billing ? [{ source: `Billing for #${number}`, address: billing }] : []),
  ]);
}

async function addressesOf({ id, user_id: userId }: Customer): Promise<Known[]> {
  const all = (await Promise.all([userId ? savedIn(userId) : [], inLatestOrders(id)])).flat();
  const lines = all.map(({ address }) => address.formatted.line);
  return all.filter(({ address }, index) => lines.indexOf(address.formatted.line) === index);
}

/** Those saved in their account, and those of their latest orders, each once. */
export function CustomerAddresses({ customer }: { customer: Customer }): ReactNode {
  const query = useQuery({ queryKey: ['addresses of', customer.id], queryFn: () => addressesOf(customer) });
  return (
    <Section title="Addresses">
      <Loaded query={query}>
        {(addresses) =>
          addresses.length === 0 ? (
            <Text size="sm" c="dimmed">
              None yet. Addresses that they save, or give in an order, appear here.
            </Text>
          ) : (
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              {addresses.map(({ source, address }) => (
                <div key={address.formatted.line}>
                  <Text size="xs" c="dimmed">
                    {source}
                  </Text>
                  <AddressText address={address} />
                </div>
              ))}
            </SimpleGrid>
          )
        }
      </Loaded>
    </Section>
  );
}
