import { List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { byId, queries } from '../../api/client';
import { money } from '../../format/money';
import { formatNumber } from '../../format/words';
import { Loaded } from '../../ui/loaded';
import { Part } from '../site/page';
import type { Product } from '../site/products';

export function BundleContents({ product }: { product: Product }): ReactNode {
  return (
    <Part title="What is included">
      <Loaded query={queries.useQuery('get', '/api/products/{id}/bundle', byId(product.id))}>
        {({ components, savings, currency }) => (
          <>
            <List spacing={4}>
              {components.map(({ quantity, product: { id, name } }) => (
                <List.Item key={id}>
                  {formatNumber(quantity)} × {name}
                </List.Item>
              ))}
            </List>
            {savings !== null && savings > 0 && !product.is_dated && (
              <Text c="dimmed">That is {money(savings, currency)} less than they cost one by one.</Text>
            )}
          </>
        )}
      </Loaded>
    </Part>
  );
}
