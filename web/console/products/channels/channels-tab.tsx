import { Group, Text } from '@mantine/core';
import { CalendarSync, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { DialogButton } from '../../../ui/dialogs';
import { Empty } from '../../../ui/empty';
import { Loaded } from '../../../ui/loaded';
import { Section } from '../../../ui/section';
import { pageAt } from '../parts/choices';
import { useProduct } from '../parts/product';
import { ChannelCard } from './channel-card';
import { ChannelDialog } from './channel-dialog';

export function ChannelsTab(): ReactNode {
  const { id } = useProduct();
  const query = useAll(['calendars', id], (cursor) =>
    api.GET('/api/products/{id}/calendars', { params: { path: { id }, query: pageAt(cursor) } }),
  );
  return (
    <>
      <Group justify="space-between">
        <Text size="sm" c="dimmed" flex="1 1 280px">
          Channels read your calendar only every few hours. Until they do, a night that you sold can be sold
          there too.
        </Text>
        <DialogButton label="Add channel" leftSection={<Plus size={16} />}>
          {(close) => <ChannelDialog onClose={close} />}
        </DialogButton>
      </Group>
      <Loaded query={query}>
        {(calendars) =>
          calendars.length > 0 ? (
            calendars.map((calendar) => <ChannelCard key={calendar.id} calendar={calendar} />)
          ) : (
            <Section>
              <Empty icon={CalendarSync} title="No channels yet">
                Swap calendars with Airbnb, Booking.com or Vrbo. Their stays close your dates, and yours close
                theirs.
              </Empty>
            </Section>
          )
        }
      </Loaded>
    </>
  );
}
