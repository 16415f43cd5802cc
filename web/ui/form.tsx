import { Button, type ButtonProps, Group, Stack } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import classes from './form.module.css';
import { type Fault, faultsOf, invalidFields, placeFaults } from './form-faults';
import { Notice } from './notice';
import { once } from './once';
import { tellDone } from './toasts';
import { useAction } from './use-action';

export interface FormProps {
  /** Mantine's `useForm`. A field that has the API's name for it gets the API's error beside it. */
  form?: { setErrors: (errors: Record<string, string>) => void };
  onSubmit: () => Promise<unknown>;
  /** Runs once the screen shows the change. */
  onDone?: () => void;
  /** What to say afterwards. */
  done?: ReactNode;
  submit: string;
  submitProps?: ButtonProps;
  /** More buttons, before the one that submits. */
  actions?: ReactNode;
  children?: ReactNode;
}

/** Submits once at a time, shows each error where it belongs, and leaves what was typed as it is. */
export function Form(props: FormProps): ReactNode {
  const { form, onSubmit, onDone, done, submit, submitProps, actions, children } = props;
  const element = useRef<HTMLFormElement>(null);
  const [message, setMessage] = useState('');
  const { run, isRunning } = useAction((error) => show(faultsOf(error)));

  function show(faults: Fault[]): void {
    const { beside, rest } = placeFaults(faults, element.current);
    form?.setErrors(beside);
    setMessage(rest);
  }

  async function send(): Promise<void> {
    const faults = invalidFields(element.current);
    show(faults);
    if (faults.length > 0 || !(await run(onSubmit))) return;
    if (done) tellDone(done);
    onDone?.();
  }

  return (
    <form
      ref={element}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // React passes a dialog's events on to the form that opened it.
        event.stopPropagation();
        void send();
      }}
    >
      <Stack>
        {children}
        <Stack gap="sm" className={classes.foot}>
          {message && <Notice tone="bad">{message}</Notice>}
          <Group justify="flex-end" gap="xs">
            {actions}
            <Button type="submit" loading={isRunning} onClick={once()} {...submitProps}>
              {submit}
            </Button>
          </Group>
        </Stack>
      </Stack>
    </form>
  );
}
