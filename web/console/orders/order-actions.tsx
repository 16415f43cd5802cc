import { Button, Menu } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { shop } from '../../api/shop';
import { once } from '../../ui/once';
import { ConfirmButton } from '../order-parts/on-hold';
import { customerOf } from '../order-parts/order-words';
import { PaymentButton } from '../order-parts/payment-dialog';
import { AmendDialog } from './dialogs/amend-dialog';
import { CancelDialog } from './dialogs/cancel-dialog';
import { CompleteDialog, DeleteDialog } from './dialogs/closing-dialogs';
import { GuestLinkDialog, PaymentLinkDialog } from './dialogs/link-dialogs';
import { RefundDialog } from './dialogs/refund-dialog';
import { ShipDialog } from './dialogs/ship-dialog';
import { type Order, type OrderDialogProps, refundable, unshipped } from './use-order';

interface Action {
  label: string;
  Dialog: (props: OrderDialogProps) => ReactNode;
  isOffered: boolean;
  /** Has a button of its own, outside the menu. */
  isMain?: boolean;
  isDangerous?: boolean;
}

function actionsFor(order: Order): Action[] {
  const { status, balance } = order;
  const isSold = status === 'confirmed' || status === 'completed';
  const isOver = status === 'cancelled' || status === 'failed';
  const hasMoney = refundable(order) > 0;
  return [
    { label: 'Change items', Dialog: AmendDialog, isOffered: status === 'confirmed', isMain: true },
    {
      label: 'Ship',
      Dialog: ShipDialog,
      isOffered: isSold && unshipped(order).length > 0,
      isMain: order.shipping_address !== null,
    },
    { label: 'Payment link', Dialog: PaymentLinkDialog, isOffered: isPayable(order) },
    { label: "Guest's link", Dialog: GuestLinkDialog, isOffered: shop().guest_pages_url !== null },
    { label: 'Mark as completed', Dialog: CompleteDialog, isOffered: status === 'confirmed' },
    {
      label: 'Refund',
      Dialog: RefundDialog,
      isOffered: hasMoney,
      isMain: balance < 0 || status === 'on_hold',
    },
    { label: 'Change the fee', Dialog: CancelDialog, isOffered: status === 'cancelled' },
    {
      label: 'Cancel order',
      Dialog: CancelDialog,
      isOffered: !isOver && status !== 'completed',
      isDangerous: true,
    },
    {
      label: 'Delete order',
      Dialog: DeleteDialog,
      isOffered: isOver && !hasMoney && balance === 0,
      isDangerous: true,
    },
  ];
}

function isPayable({ status, balance }: Order): boolean {
  return balance > 0 && (status === 'confirmed' || status === 'completed' || status === 'cancelled');
}

/** What can be done to an order as it stands. */
export function OrderActions({ order }: { order: Order }): ReactNode {
  const [open, setOpen] = useState<Action>();
  const actions = actionsFor(order).filter(({ isOffered }) => isOffered);
  return (
    <>
      <Menu position="bottom-end" shadow="md" width={200} withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" rightSection={<ChevronDown size={16} />}>
            More
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item component={Link} to="print">
            Print the bill
          </Menu.Item>
          {actions
            .filter(({ isMain }) => !isMain)
            .map((action) => (
              <Menu.Item
                key={action.label}
                c={action.isDangerous ? 'var(--mantine-color-error)' : undefined}
                onClick={() => setOpen(action)}
              >
                {action.label}
              </Menu.Item>
            ))}
        </Menu.Dropdown>
      </Menu>
      {actions
        .filter(({ isMain }) => isMain)
        .map((action) => (
          <Button key={action.label} variant="default" onClick={once(() => setOpen(action))}>
            {action.label}
          </Button>
        ))}
      {order.status === 'on_hold' && <ConfirmButton order={order} />}
      {isPayable(order) && <PaymentButton order={order} name={customerOf(order)} variant="filled" />}
      {open && <open.Dialog order={order} onClose={() => setOpen(undefined)} />}
    </>
  );
}
