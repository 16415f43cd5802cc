import '@mantine/dates/styles.layer.css';

import { Calendar, type CalendarProps } from '@mantine/dates';
import type { ReactNode } from 'react';
import { shop } from '../../api/shop';
import { formatDate } from '../../format/time';
import classes from './months.module.css';

/** Firefox doesn't say on which day a locale's weeks begin, and gets Monday. */
function firstDayOfWeek(): CalendarProps['firstDayOfWeek'] {
  const locale: Intl.Locale & { getWeekInfo?: () => { firstDay: number } } = new Intl.Locale(shop().locale);
  return ([1, 2, 3, 4, 5, 6, 0] as const)[(locale.getWeekInfo?.().firstDay ?? 1) - 1];
}

/** Mantine's calendar, in the shop's language. */
export function Months(props: CalendarProps): ReactNode {
  return (
    <Calendar
      fullWidth
      hideOutsideDates
      maxLevel="month"
      columnsToScroll={1}
      withCellSpacing={false}
      weekendDays={[]}
      classNames={classes}
      firstDayOfWeek={firstDayOfWeek()}
      ariaLabels={{ previousMonth: 'Previous month', nextMonth: 'Next month' }}
      monthLabelFormat={(date) => formatDate(date, 'month')}
      weekdayFormat={(date) => formatDate(date, 'weekday')}
      getDayAriaLabel={(date) => formatDate(date, 'longDay')}
      renderDay={(date) => Number(date.slice(-2)).toLocaleString(shop().locale)}
      {...props}
    />
  );
}
