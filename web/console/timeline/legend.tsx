import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { LOOKS } from './bar-looks';
import classes from './bars.module.css';

export function Legend(): ReactNode {
  return (
    <Group gap="4px 14px" justify="space-between">
      <Text size="xs" c="dimmed">
        Drag over free cells to book or close them. Drag a bar to move it, or its end to extend it.
      </Text>
      <Group component="ul" aria-label="What the bars mean" gap="4px 14px" p={0} m={0}>
        {Object.entries(LOOKS).map(([look, { label, tone, icon: Icon }]) => (
          <Group component="li" key={look} gap={5} fz="xs" c="dimmed">
            <span className={classes.swatch} data-look={look} data-tone={tone}>
              <Icon size={11} />
            </span>
            {label}
          </Group>
        ))}
      </Group>
    </Group>
  );
}
