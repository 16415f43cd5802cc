import { Anchor, Box, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { shop } from '../../api/shop';

interface Props {
  title: string;
  /** Beside the title. */
  tags?: ReactNode;
  description?: ReactNode;
  /** The list that this screen is one of. */
  back?: { to: string; label: string };
  actions?: ReactNode;
  /** Takes the window's whole width. */
  wide?: boolean;
  children: ReactNode;
}

export function Page({ title, tags, description, back, actions, wide = false, children }: Props): ReactNode {
  useDocumentTitle(`${title} · ${shop().name}`);
  return (
    <Stack maw={wide ? undefined : 1160} mx="auto">
      <Group justify="space-between" align="flex-end" gap="sm">
        <Box miw={0} maw="100%">
          {back && (
            <Anchor component={Link} to={back.to} size="sm" c="dimmed" data-no-print>
              <Group component="span" gap={2} ml={-4} mb={2}>
                <ChevronLeft size={15} />
                {back.label}
              </Group>
            </Anchor>
          )}
          <Group gap="xs">
            <Title order={1} miw={0} maw="100%">
              {title}
            </Title>
            {tags}
          </Group>
          {description && (
            <Text size="sm" c="dimmed" mt={2}>
              {description}
            </Text>
          )}
        </Box>
        <Group gap="xs" data-no-print>
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}
