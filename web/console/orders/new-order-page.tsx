import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Section } from '../../ui/section';
import { useUrlState } from '../../ui/use-url-state';
import { LeaveGuard } from '../layout/leave-guard';
import { Page } from '../layout/page';
import { NewOrderForm } from '../order-form/new-order-form';

export function NewOrderPage(): ReactNode {
  const [{ user_id: userId, ...customer }] = useUrlState('name', 'email', 'phone', 'user_id');
  const navigate = useNavigate();
  return (
    <Box maw={720} mx="auto">
      <Page
        title="New order"
        description="A booking or a sale, by phone or at the desk. It is confirmed at once, and paid later."
        back={{ to: '/orders', label: 'Orders' }}
      >
        <Section>
          <NewOrderForm
            initial={customer}
            userId={userId || undefined}
            submit="Confirm order"
            onCreated={({ id }) => navigate(`/orders/${id}`, { replace: true })}
            guard={(isDirty) => <LeaveGuard isDirty={isDirty} />}
          />
        </Section>
      </Page>
    </Box>
  );
}
