import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Footnote({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="sm" c="dimmed" px={2}>
      {children}
    </Text>
  );
}

/** Something to be typed on the server, such as a variable's name. */
export function Setting({ children }: { children: string }): ReactNode {
  return (
    <Code c="var(--mantine-color-text)" bg="var(--hover)">
      {children}
    </Code>
  );
}
