import { Paper, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A report's headline figures. */
export function Figures({ children }: { children: ReactNode }): ReactNode {
  return (
    <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
      {children}
    </SimpleGrid>
  );
}

export function Figure({ label, value, note }: { label: string; value: string; note: string }): ReactNode {
  return (
    <Paper withBorder px="md" py="sm" role="group" aria-label={label} miw={0}>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text fz={{ base: 19, sm: 24 }} fw={620} lts="-0.02em">
        {value}
      </Text>
      <Text size="xs" c="dimmed">
        {note}
      </Text>
    </Paper>
  );
}
