import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { useAll } from '../../../api/paging';
import type { Schema } from '../../../api/types';
import { count, dotted } from '../../../format/words';
import { FormDialog } from '../../../ui/dialogs';
import { NumberField, numberOf } from '../../../ui/number-field';
import { pageAt } from '../parts/choices';
import { inPlainWords } from '../parts/plain-words';
import { unitOf, useCanEdit, useProduct } from '../parts/product';
import { type RecordDialogProps, RecordList } from '../parts/record-list';
import {
  seasonBody,
  SeasonFields,
  seasonText,
  seasonValues,
  weekdaysBody,
  WeekdaysField,
  weekdaysText,
  weekdayValues,
} from '../parts/season';

type Restriction = Schema<'Restriction'>;

const ONE = '/api/products/{id}/restrictions/{restriction_id}';

export function Restrictions(): ReactNode {
  const product = useProduct();
  const { id } = product;
  const restrictions = useAll(['restrictions', id], (cursor) =>
    api.GET('/api/products/{id}/restrictions', { params: { path: { id }, query: pageAt(cursor) } }),
  );
  const ruleOf = ({
    min_units: least,
    arrival_weekdays: arrivals,
    departure_weekdays: departures,
  }: Restriction): string =>
    dotted(
      least !== null && `At least ${count(least, unitOf(product))}`,
      arrivals && `Arrive on ${weekdaysText(arrivals)}`,
      departures && `Leave on ${weekdaysText(departures)}`,
    );
  return (
    <RecordList
      title="Restrictions by season"
      noun="restriction"
      query={restrictions}
      columns={[
        { header: 'Arrivals', cell: seasonText },
        { header: 'Rule', cell: ruleOf },
      ]}
      empty="A restriction asks more of some dates, such as a week from Saturday to Saturday in August."
      canChange={useCanEdit()}
      nameOf={(restriction) => `the restriction (${seasonText(restriction)})`}
      dialog={(props) => <RestrictionDialog {...props} />}
      remove={(restriction) => api.DELETE(ONE, { params: { path: { id, restriction_id: restriction.id } } })}
      removal="Guests can then book those dates by the usual rules."
    />
  );
}

function RestrictionDialog({ record, onClose }: RecordDialogProps<Restriction>): ReactNode {
  const product = useProduct();
  const form = useForm({
    initialValues: {
      ...seasonValues(record),
      min_units: record?.min_units ?? '',
      arrival_weekdays: weekdayValues(record?.arrival_weekdays),
      departure_weekdays: weekdayValues(record?.departure_weekdays),
    },
  });

  function save(): Promise<unknown> {
    const rule = {
      min_units: numberOf(form.values.min_units),
      arrival_weekdays: weekdaysBody(form.values.arrival_weekdays),
      departure_weekdays: weekdaysBody(form.values.departure_weekdays),
    };
    if (Object.values(rule).every((part) => part === null))
      throw new Error('Give a shortest booking, or tick a day to arrive or leave on.');
    const body = { ...seasonBody(form.values), ...rule };
    return inPlainWords(
      record
        ? api.PATCH(ONE, { params: { path: { id: product.id, restriction_id: record.id } }, body })
        : api.POST('/api/products/{id}/restrictions', { ...byId(product.id), body }),
    );
  }
  return (
    <FormDialog
      title={record ? 'Edit the restriction' : 'Add a restriction'}
      size={520}
      form={form}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <SeasonFields field={form.getInputProps} />
      <NumberField
        label="Shortest booking"
        unit={`${unitOf(product)}s`}
        {...form.getInputProps('min_units')}
      />
      <WeekdaysField label="Arrive only on" {...form.getInputProps('arrival_weekdays')} />
      <WeekdaysField label="Leave only on" {...form.getInputProps('departure_weekdays')} />
    </FormDialog>
  );
}
