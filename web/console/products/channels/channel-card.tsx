import { Anchor, Box, Group, Stack } from '@mantine/core';
import { Pencil, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, byId } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { formatPeriod, formatTime } from '../../../format/time';
import { ActionButton } from '../../../ui/action-button';
import { CopyField } from '../../../ui/copy-field';
import { ConfirmDialog, DialogButton } from '../../../ui/dialogs';
import { Notice } from '../../../ui/notice';
import { Section } from '../../../ui/section';
import { pageAt } from '../parts/choices';
import { useProduct } from '../parts/product';
import { ICON_BUTTON, RemoveButton } from '../parts/record-list';
import { type Calendar, ChannelDialog, sync } from './channel-dialog';

function statusOf({ import_url: url, last_synced_at: syncedAt }: Calendar): string {
  if (!url) return "It gets your dates. Its own stays aren't read.";
  return syncedAt ? `Last synced ${formatTime(syncedAt)}` : 'Not synced yet';
}

export function ChannelCard({ calendar }: { calendar: Calendar }): ReactNode {
  const { id, name, last_error: error, last_warnings: warnings } = calendar;
  const actions = (
    <>
      {calendar.import_url && (
        <ActionButton variant="default" leftSection={<RefreshCw size={16} />} action={() => sync(calendar)}>
          Sync now
        </ActionButton>
      )}
      <DialogButton {...ICON_BUTTON} label={<Pencil size={16} />} aria-label={`Edit ${name}`}>
        {(close) => <ChannelDialog record={calendar} onClose={close} />}
      </DialogButton>
      <RemoveButton name={name} remove={() => api.DELETE('/api/calendars/{id}', byId(id))}>
        The dates of its stays become free to book, even those of guests who are here now. Its link stops
        working.
      </RemoveButton>
    </>
  );
  return (
    <Section title={name} description={statusOf(calendar)} actions={actions}>
      <Stack gap="sm">
        {error && <Notice tone="bad">The last sync failed, and changed nothing. {error}</Notice>}
        {warnings.length > 0 && (
          <Notice tone="warning">
            {warnings.map((warning, place) => (
              <div key={place}>{warning}</div>
            ))}
          </Notice>
        )}
        <Conflicts calendar={calendar} />
        <ExportLink calendar={calendar} />
      </Stack>
    </Section>
  );
}

function Conflicts({ calendar: { id } }: { calendar: Calendar }): ReactNode {
  const { id: productId, booking } = useProduct();
  const { data = [] } = useAll(['calendar-conflicts', id], (cursor) =>
    api.GET('/api/calendar-conflicts', { params: { query: { ...pageAt(cursor), calendar_id: id } } }),
  );
  if (!booking || data.length === 0) return null;
  return (
    <Notice tone="bad">
      It has sold dates that you have no room for:{' '}
      {data.map(({ from, until }) => formatPeriod(from, until, booking)).join('; ')}.{' '}
      <Anchor component={Link} to={`/timeline?product=${productId}`} inherit c="inherit" underline="always">
        Make room on the timeline
      </Anchor>
    </Notice>
  );
}

function ExportLink({ calendar: { id, name, export_url: url } }: { calendar: Calendar }): ReactNode {
  return (
    <Group gap="xs" align="flex-end">
      <Box flex="1 1 280px">
        <CopyField label={`Your link, to paste into ${name}`} value={url} />
      </Box>
      <DialogButton label="Replace link" variant="default">
        {(close) => (
          <ConfirmDialog
            title="Replace the link?"
            submit="Replace"
            onSubmit={() => api.POST('/api/calendars/{id}/replace-export-url', byId(id))}
            onClose={close}
          >
            Do this if someone else has got hold of it. The old link stops working, so paste the new one into{' '}
            {name}.
          </ConfirmDialog>
        )}
      </DialogButton>
    </Group>
  );
}
