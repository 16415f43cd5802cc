import { Stack } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { changeProduct, type Product, type ProductChanges, useCanEdit, useProduct } from './product';
import classes from './product-form.module.css';
import { SaveBar } from './save-bar';

interface Props<Values> {
  valuesOf: (product: Product) => Values;
  bodyOf: (values: Values) => ProductChanges;
  children: (form: UseFormReturnType<Values>) => ReactNode;
}

/** Edits some of the product's fields. It sends only those that changed, so it undoes nobody else's work. */
export function ProductForm<Values extends Record<string, unknown>>(props: Props<Values>): ReactNode {
  const { valuesOf, bodyOf, children } = props;
  const product = useProduct();
  const canEdit = useCanEdit();
  const form = useForm({ initialValues: valuesOf(product) });
  const isDirty = (): boolean => differ(form.getInitialValues(), form.getValues());

  function load(saved: Product): void {
    form.setInitialValues(valuesOf(saved));
    form.reset();
  }
  const follow = useEffectEvent((read: Product) => {
    if (!isDirty() && differ(form.getValues(), valuesOf(read))) load(read);
  });
  useEffect(() => follow(product), [product]);

  async function save(): Promise<void> {
    const [before, after] = [bodyOf(form.getInitialValues()), bodyOf(form.getValues())];
    const booking = before.booking && after.booking && changed(before.booking, after.booking);
    load(await changeProduct(product, { ...changed(before, after), booking }));
  }

  const fields = (
    <fieldset className={classes.fields} disabled={!canEdit}>
      <Stack>{children(form)}</Stack>
    </fieldset>
  );
  if (!canEdit) return fields;
  return (
    <SaveBar form={form} isDirty={isDirty} onSave={save} onDiscard={() => load(product)}>
      {fields}
    </SaveBar>
  );
}

function differ(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) !== JSON.stringify(other);
}

function changed<Body extends object>(before: Body, after: Body): Partial<Body> {
  const changes: Partial<Body> = {};
  for (const field in after) if (differ(before[field], after[field])) changes[field] = after[field];
  return changes;
}
