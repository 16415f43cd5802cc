import { Box, Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { withoutMistakes } from '../../api/mistakes';
import { shop } from '../../api/shop';
import { formatDate, formatTime, today } from '../../format/time';
import { dotted } from '../../format/words';
import { ShopContact } from '../../ui/contact';
import { Loaded } from '../../ui/loaded';
import { CustomerDetails } from './customer-section';
import { OrderLines } from './order-lines';
import { PaymentsSection } from './order-sections';
import { type Order, useOrder } from './use-order';

export function PrintPage(): ReactNode {
  return <Loaded query={useOrder()}>{(order) => <Sheet order={withoutMistakes(order)} />}</Loaded>;
}

/** An order as its customer gets it on paper, with nothing that is only for staff. */
function Sheet({ order }: { order: Order }): ReactNode {
  useDocumentTitle(`Order #${order.number} · ${shop().name}`);
  return (
    <Stack maw={760} mx="auto">
      <Group justify="space-between" data-no-print>
        <Button component={Link} to={`/orders/${order.id}`} variant="default">
          Back to the order
        </Button>
        <Button leftSection={<Printer size={16} />} onClick={() => print()}>
          Print
        </Button>
      </Group>
      <Paper withBorder p={{ base: 0, xs: 'lg' }} data-paper>
        <Group justify="space-between" align="flex-start" p="md">
          <Stack gap={2} align="flex-start" fz="sm">
            <Title order={1}>{shop().name}</Title>
            <ShopContact />
          </Stack>
          <Box ta={{ xs: 'right' }}>
            <Title order={2}>Order #{order.number}</Title>
            <Text size="sm" c="dimmed">
              {dotted(`Placed ${formatTime(order.created_at, 'date')}`, `Printed ${formatDate(today())}`)}
            </Text>
          </Box>
        </Group>
        <Stack gap="sm" p="md">
          <CustomerDetails order={order} />
        </Stack>
        <OrderLines order={order} />
      </Paper>
      {order.payments.length > 0 && <PaymentsSection order={order} isBill />}
    </Stack>
  );
}
