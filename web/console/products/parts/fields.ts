import { SimpleGrid } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';

/** For a component that holds some of a form's fields. */
export interface FieldsProps<Values> {
  form: UseFormReturnType<Values>;
}

/** Fields side by side, and below each other on a phone. */
export function Row({ cols = 2, children }: { cols?: number; children: ReactNode }): ReactNode {
  return <SimpleGrid cols={{ base: 1, xs: 2, md: cols }}>{children}</SimpleGrid>;
}
