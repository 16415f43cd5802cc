import type { UseFormReturnType } from '@mantine/form';

/** For a component that holds some of a form's fields. */
export interface FieldsProps<Values> {
  form: UseFormReturnType<Values>;
}
