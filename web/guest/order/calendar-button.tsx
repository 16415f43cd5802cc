import { CalendarPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, dataOf } from '../../api/client';
import { ActionButton } from '../../ui/action-button';
import { saveFile } from '../../ui/save-file';
import { asOwner, type Order } from './order';

/** The file needs the order's token in a header, which a plain link can't send. */
async function download(order: Order): Promise<void> {
  const text = await dataOf(api.GET('/api/orders/{id}/calendar.ics', { ...asOwner(order), parseAs: 'text' }));
  saveFile(new Blob([text], { type: 'text/calendar' }), `order-${order.number}.ics`);
}

export function CalendarButton({ order }: { order: Order }): ReactNode {
  return (
    <ActionButton
      variant="default"
      size="md"
      leftSection={<CalendarPlus size={17} />}
      action={() => download(order)}
    >
      Add to my calendar
    </ActionButton>
  );
}
