import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Form, type FormProps } from '../../../ui/form';
import { LeaveGuard } from '../../layout/leave-guard';
import classes from './save-bar.module.css';

interface Props extends Pick<FormProps, 'form' | 'children'> {
  isDirty: () => boolean;
  onSave: () => Promise<unknown>;
  onDiscard: () => void;
}

/** A tab's long form. Its buttons stay in view while there is something to save. */
export function SaveBar({ isDirty, onSave, onDiscard, ...form }: Props): ReactNode {
  const discard = isDirty() && (
    <Button variant="default" onClick={onDiscard}>
      Discard
    </Button>
  );
  return (
    <div className={classes.form} data-dirty={isDirty() || undefined}>
      <Form {...form} onSubmit={onSave} submit="Save" done="Saved." actions={discard} />
      <LeaveGuard isDirty={isDirty} />
    </div>
  );
}
