import { Button, type ButtonProps, Drawer, Modal, type ModalProps, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Form, type FormProps } from './form';
import { once } from './once';

export interface DialogProps {
  title: string;
  onClose: () => void;
  size?: ModalProps['size'];
  children?: ReactNode;
}

/** How many dialogs are open. Each would otherwise answer Escape, also those beneath the top one. */
let depth = 0;

/** A dialog is open for as long as it is drawn, so each opening starts afresh. It gives the focus back when it goes. */
function useLayer(
  onClose: () => void,
): Pick<ModalProps, 'opened' | 'onClose' | 'returnFocus' | 'closeOnEscape'> {
  const [opener] = useState(document.activeElement);
  const own = useRef(0);
  useEffect(() => {
    own.current = ++depth;
    return () => {
      depth--;
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, [opener]);
  useWindowEvent(
    'keydown',
    ({ key, target, isComposing }) => {
      // A field's open list takes the key for itself.
      const isTaken =
        isComposing || (target instanceof HTMLElement && target.dataset.mantineStopPropagation === 'true');
      if (key === 'Escape' && own.current === depth && !isTaken) onClose();
    },
    { capture: true },
  );
  return { opened: true, onClose, returnFocus: false, closeOnEscape: false };
}

/** A stray click beside it doesn't close it, since it may hold what someone has typed. */
export function Dialog(props: DialogProps & Omit<ModalProps, 'opened'>): ReactNode {
  return <Modal closeOnClickOutside={false} {...props} {...useLayer(props.onClose)} />;
}

export function SidePanel(props: DialogProps): ReactNode {
  return (
    <Drawer
      position="right"
      size={420}
      overlayProps={{ backgroundOpacity: 0.2 }}
      {...props}
      {...useLayer(props.onClose)}
    />
  );
}

export function BackButton({ onClick }: { onClick: () => void }): ReactNode {
  return (
    <Button variant="default" onClick={onClick}>
      Back
    </Button>
  );
}

export function FormDialog({ title, onClose, size, ...form }: DialogProps & FormProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose} size={size}>
      <Form onDone={onClose} actions={<BackButton onClick={onClose} />} {...form} />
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
