import { Button, type ButtonProps, Modal, type ModalProps, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { Form, type FormProps } from './form';
import { once } from './once';

export interface DialogProps {
  title: string;
  onClose: () => void;
  size?: ModalProps['size'];
  children?: ReactNode;
}

/** It is open for as long as it is drawn, so each opening starts afresh. A stray click doesn't close it. */
export function Dialog(props: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus() : undefined), [opener]);
  return <Modal opened closeOnClickOutside={false} returnFocus={false} {...props} />;
}

export function FormDialog({ title, onClose, size, ...form }: DialogProps & FormProps): ReactNode {
  const back = (
    <Button variant="default" onClick={onClose}>
      Back
    </Button>
  );
  return (
    <Dialog title={title} onClose={onClose} size={size}>
      <Form onDone={onClose} actions={back} {...form} />
    </Dialog>
  );
}

/** Asks before what can't be undone. Its text says what will be lost. */
export function ConfirmDialog({ children, ...dialog }: DialogProps & FormProps): ReactNode {
  return (
    <FormDialog submitProps={{ color: 'red' }} {...dialog}>
      <Text size="sm">{children}</Text>
    </FormDialog>
  );
}

interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: ReactNode;
  'aria-label'?: string;
  children: (close: () => void) => ReactNode;
}

/** A button, and the dialog that it opens. */
export function DialogButton({ label, children, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={once(() => setOpen(true))}>
        {label}
      </Button>
      {isOpen && children(() => setOpen(false))}
    </>
  );
}
