import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A table's cell with a quieter line below, for what has no column of its own on a phone. */
export function TwoLines({ children, below }: { children: ReactNode; below: ReactNode }): ReactNode {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      {children}
      <Text size="xs" c="dimmed" lineClamp={2}>
        {below}
      </Text>
    </div>
  );
}
