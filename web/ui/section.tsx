import { Box, Group, Paper, Text, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';

interface Props {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** For a table or a list, which reaches the edges. */
  flush?: boolean;
  children: ReactNode;
}

/** A card with one subject. */
export function Section({ title, description, actions, flush = false, children }: Props): ReactNode {
  const id = useId();
  return (
    <Paper
      component="section"
      withBorder
      aria-labelledby={title ? id : undefined}
      miw={0}
      style={{ overflow: 'clip' }}
    >
      {title && (
        <Group justify="space-between" gap="xs" px="md" pt="sm" pb={flush ? 'sm' : 0} mih={44}>
          <Box flex="1 1 160px">
            <Title order={2} id={id}>
              {title}
            </Title>
            {description && (
              <Text size="sm" c="dimmed">
                {description}
              </Text>
            )}
          </Box>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
      )}
      <Box p={flush ? 0 : 'md'} pt={flush ? 0 : title ? 'sm' : 'md'}>
        {children}
      </Box>
    </Paper>
  );
}
