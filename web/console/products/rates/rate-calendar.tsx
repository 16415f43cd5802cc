import { ActionIcon, Button, NativeSelect } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { byId, queries } from '../../../api/client';
import { shop } from '../../../api/shop';
import { addDays, formatDate, isDate, today } from '../../../format/time';
import { Loaded } from '../../../ui/loaded';
import { Section } from '../../../ui/section';
import { useUrlState } from '../../../ui/use-url-state';
import { unitOf, useProduct } from '../parts/product';
import { MonthGrid } from './month-grid';
import type { Rate } from './rate-dialog';

const monthOf = (date: string): string => date.slice(0, 7);

interface Props {
  rates: Rate[];
  onPick?: (date: string, currency: string) => void;
}

/** A month of the prices that guests are charged, as the server works them out. */
export function RateCalendar({ rates, onPick }: Props): ReactNode {
  const product = useProduct();
  const [view, change] = useUrlState('month', 'currency');
  const prices = queries.useQuery('get', '/api/products/{id}/prices', byId(product.id)).data?.data ?? [];
  const currencies = [...new Set([shop(), ...prices, ...rates].map((priced) => priced.currency))];
  const currency = currencies.includes(view.currency) ? view.currency : shop().currency;
  const now = today(product.booking?.time_zone);
  const from = isDate(`${view.month}-01`) ? `${view.month}-01` : `${monthOf(now)}-01`;
  const until = `${monthOf(addDays(from, 31))}-01`;
  const days = queries.useQuery(
    'get',
    '/api/products/{id}/daily-prices',
    { params: { path: { id: product.id }, query: { from, until, currency } } },
    // The last month stays until the next is read, unless its amounts may be in another currency.
    { placeholderData: currencies.length === 1 ? keepPreviousData : undefined },
  );

  const actions = (
    <>
      {currencies.length > 1 && (
        <NativeSelect
          aria-label="Currency shown"
          data={currencies}
          value={currency}
          onChange={({ target }) => change({ currency: target.value })}
        />
      )}
      <Button variant="default" onClick={() => change({ month: null })}>
        This month
      </Button>
      <ActionIcon
        variant="default"
        size={36}
        aria-label="Previous month"
        onClick={() => change({ month: monthOf(addDays(from, -1)) })}
      >
        <ChevronLeft size={16} />
      </ActionIcon>
      <ActionIcon
        variant="default"
        size={36}
        aria-label="Next month"
        onClick={() => change({ month: monthOf(until) })}
      >
        <ChevronRight size={16} />
      </ActionIcon>
    </>
  );
  return (
    <Section
      title={formatDate(from, 'month')}
      description={`The price per ${unitOf(product)}.${onPick ? ' Choose a date to start a rate there.' : ''}`}
      actions={actions}
    >
      <Loaded query={days}>
        {({ data }) => (
          <MonthGrid
            days={data}
            today={now}
            currency={currency}
            regular={prices.find((price) => price.currency === currency)?.current_amount}
            onPick={onPick && ((date) => onPick(date, currency))}
          />
        )}
      </Loaded>
    </Section>
  );
}
