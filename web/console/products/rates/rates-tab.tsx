import { type ReactNode, useState } from 'react';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { money } from '../../../format/money';
import { addDays } from '../../../format/time';
import { formatNumber } from '../../../format/words';
import type { Column } from '../../layout/data-table';
import { pageAt } from '../parts/choices';
import { useCanEdit, useProduct } from '../parts/product';
import { RecordList } from '../parts/record-list';
import { seasonText, weekdaysText } from '../parts/season';
import { RateCalendar } from './rate-calendar';
import { type Rate, RateDialog } from './rate-dialog';

const COLUMNS: Column<Rate>[] = [
  { header: 'Dates', cell: seasonText },
  { header: 'Days', cell: ({ weekdays }) => weekdaysText(weekdays) },
  { header: 'Priority', align: 'right', visibleFrom: 'sm', cell: ({ priority }) => formatNumber(priority) },
  { header: 'Price', align: 'right', cell: (rate) => money(rate.unit_amount, rate.currency) },
];

export function RatesTab(): ReactNode {
  const { id } = useProduct();
  const canEdit = useCanEdit();
  const [picked, setPicked] = useState<{ date: string; currency: string }>();
  const rates = useAll(['rates', id], (cursor) =>
    api.GET('/api/products/{id}/rates', { params: { path: { id }, query: pageAt(cursor) } }),
  );
  // With the highest priority in use, a new rate wins over all that came before it.
  const priority = Math.max(0, ...(rates.data ?? []).map((rate) => rate.priority));

  return (
    <>
      <RateCalendar
        rates={rates.data ?? []}
        onPick={canEdit ? (date, currency) => setPicked({ date, currency }) : undefined}
      />
      <RecordList
        title="Seasons and weekday rates"
        description="Where several apply, the highest priority wins, and then the newest."
        noun="rate"
        query={rates}
        columns={COLUMNS}
        empty="Every date has the regular price. A rate sets another for a season, or for weekends."
        canChange={canEdit}
        nameOf={(rate) => `the rate of ${money(rate.unit_amount, rate.currency)}`}
        dialog={(props) => <RateDialog {...props} draft={{ priority }} />}
        remove={(rate) =>
          api.DELETE('/api/products/{id}/rates/{rate_id}', { params: { path: { id, rate_id: rate.id } } })
        }
        removal="Its dates go back to the next rate, or to the regular price. Orders keep their prices."
      />
      {picked && (
        <RateDialog
          draft={{ priority, currency: picked.currency, from: picked.date, until: addDays(picked.date, 1) }}
          onClose={() => setPicked(undefined)}
        />
      )}
    </>
  );
}
