import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, byId } from '../../../api/client';
import { ConfirmDialog } from '../../../ui/dialogs';
import type { OrderDialogProps } from '../use-order';

export function CompleteDialog({ order, onClose }: OrderDialogProps): ReactNode {
  return (
    <ConfirmDialog
      title={`Complete order #${order.number}?`}
      submit="Mark as completed"
      submitProps={{}}
      onSubmit={() => api.POST('/api/orders/{id}/complete', { ...byId(order.id), body: {} })}
      onClose={onClose}
    >
      It can then no longer be changed or cancelled. Payments and refunds still work.
    </ConfirmDialog>
  );
}

export function DeleteDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const navigate = useNavigate();
  async function remove(): Promise<void> {
    await api.DELETE('/api/orders/{id}', byId(order.id));
    await navigate('/orders', { replace: true });
  }
  return (
    <ConfirmDialog
      title={`Delete order #${order.number}?`}
      submit="Delete"
      done={`Order #${order.number} is deleted`}
      onSubmit={remove}
      onClose={onClose}
    >
      Its details and history are gone for good. Reports keep their figures.
    </ConfirmDialog>
  );
}
