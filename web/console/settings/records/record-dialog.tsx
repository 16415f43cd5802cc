import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { ConfirmDialog, FormDialog } from '../../../ui/dialogs';
import type { FormProps } from '../../../ui/form';
import { LeaveGuard } from '../../layout/leave-guard';
import type { EditorProps } from './records-page';

interface Props<Item> extends EditorProps<Item> {
  noun: string;
  form: FormProps['form'] & { isDirty: () => boolean };
  create: () => Promise<unknown>;
  update: (record: Item) => Promise<unknown>;
  /** `effect` says what follows from it. */
  deletion?: { run: (record: Item) => Promise<unknown>; effect: string };
  /** For an editor that has more to show after saving. */
  staysOpen?: boolean;
  children: ReactNode;
}

/** Makes, changes or deletes a record. */
export function RecordDialog<Item>(props: Props<Item>): ReactNode {
  const { noun, record, onClose, form, create, update, deletion, staysOpen, children } = props;
  const [isDeleting, setDeleting] = useState(false);

  if (isDeleting && record && deletion) {
    return (
      <ConfirmDialog
        title={`Delete this ${noun}?`}
        submit="Delete"
        onSubmit={() => deletion.run(record)}
        done={`The ${noun} is deleted.`}
        onDone={onClose}
        onClose={() => setDeleting(false)}
      >
        {deletion.effect}
      </ConfirmDialog>
    );
  }
  const actions = (
    <>
      {record && deletion && (
        <Button variant="subtle" color="red" mr="auto" px="xs" onClick={() => setDeleting(true)}>
          Delete
        </Button>
      )}
      <Button variant="default" onClick={onClose}>
        Back
      </Button>
    </>
  );
  return (
    <>
      <FormDialog
        title={`${record ? 'Edit' : 'New'} ${noun}`}
        size={520}
        form={form}
        submit={record ? 'Save' : `Add ${noun}`}
        onSubmit={() => (record ? update(record) : create())}
        actions={actions}
        onDone={staysOpen ? undefined : onClose}
        onClose={onClose}
      >
        {children}
      </FormDialog>
      <LeaveGuard isDirty={() => form.isDirty()} />
    </>
  );
}
