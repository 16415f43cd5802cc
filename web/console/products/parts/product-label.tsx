import { Avatar, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { dotted } from '../../../format/words';
import { kindOf } from './kinds';
import { nameOf, type Product } from './product';

/** A product in a list: its picture, its name and what it is. */
export function ProductLabel({ product }: { product: Product }): ReactNode {
  const { label, icon: Icon } = kindOf(product);
  return (
    <Group gap="sm" wrap="nowrap">
      <Avatar
        src={product.images[0]?.variants.thumbnail}
        alt=""
        radius="md"
        size={40}
        imageProps={{ loading: 'lazy' }}
      >
        <Icon size={18} />
      </Avatar>
      <div style={{ overflowWrap: 'anywhere' }}>
        {nameOf(product)}
        <Text size="xs" c="dimmed" fw={400}>
          {dotted(label, product.sku)}
        </Text>
      </div>
    </Group>
  );
}
