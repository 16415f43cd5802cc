import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';

/** Fields side by side, and below each other on a phone. */
export function FieldRow({ cols = 2, children }: { cols?: number; children: ReactNode }): ReactNode {
  return <SimpleGrid cols={{ base: 1, xs: 2, md: cols }}>{children}</SimpleGrid>;
}
