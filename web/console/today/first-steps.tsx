import { Anchor, Button, Group, Stack, Text, ThemeIcon } from '@mantine/core';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queries } from '../../api/client';
import { shop } from '../../api/shop';
import { Section } from '../../ui/section';
import { useCan } from '../session/account';

const ONE = { params: { query: { limit: 1 } } };
const hasAny = { select: ({ data }: { data: unknown[] }): boolean => data.length > 0 };

/** Greets the admin of a shop that has no order yet. */
export function FirstSteps(): ReactNode {
  const enabled = useCan()('catalog.write');
  const hasOrders = queries.useQuery('get', '/api/orders', ONE, { ...hasAny, enabled }).data;
  return hasOrders === false && <Steps />;
}

function Steps(): ReactNode {
  const first = queries.useQuery('get', '/api/products', {
    params: { query: { limit: 1, state: ['active'] } },
  }).data?.data[0];
  const hasTax = queries.useQuery('get', '/api/tax-rates', ONE, hasAny).data ?? false;
  const steps = [
    {
      title: 'Add what you offer',
      text: 'Rooms, bikes or anything else that is booked by the night or the hour, or goods to sell.',
      action: 'Add a product',
      to: '/products/new',
      isDone: first !== undefined,
    },
    {
      title: 'Give it a photo',
      text: 'Guests see it first.',
      action: 'Add photos',
      to: first ? `/products/${first.id}/pictures` : '/products',
      isDone: (first?.images.length ?? 0) > 0,
    },
    {
      title: 'Set your tax',
      text: 'Skip this if you charge none.',
      action: 'Add a tax',
      to: '/settings/taxes',
      isDone: hasTax,
    },
    {
      title: 'Take a first booking',
      text: shop().guest_pages_url
        ? `Enter one here, or send guests to ${shop().guest_pages_url}`
        : 'Enter one here, as for a phone call.',
      action: 'Enter a booking',
      to: '/orders/new',
      isDone: false,
    },
  ];
  const next = steps.find(({ isDone }) => !isDone);

  return (
    <Section
      title={`Welcome to ${shop().name}`}
      description={
        <>
          Four steps take you to a first booking. Before you open, the{' '}
          <Anchor component={Link} to="/settings/doctor" inherit underline="always">
            check-up
          </Anchor>{' '}
          says what else is missing, such as mail or online payment.
        </>
      }
    >
      <Stack component="ol" p={0} m={0} mt={4}>
        {steps.map((step, index) => (
          <Group component="li" key={step.title} gap="sm">
            <ThemeIcon radius="xl" variant={step.isDone ? 'filled' : 'light'} fz="sm" fw={600}>
              {step.isDone ? <Check size={16} aria-label="Done" role="img" /> : index + 1}
            </ThemeIcon>
            <Stack gap={0} flex="1 1 220px" miw={0}>
              <Text size="sm" fw={580}>
                {step.title}
              </Text>
              <Text size="sm" c="dimmed">
                {step.text}
              </Text>
            </Stack>
            <Button component={Link} to={step.to} size="xs" variant={step === next ? 'filled' : 'default'}>
              {step.action}
            </Button>
          </Group>
        ))}
      </Stack>
    </Section>
  );
}
