import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { Empty } from '../../ui/empty';
import { type Permission, useCan } from './account';

/** A route whose screens are only for those who have a permission. */
export function Requires({ permission }: { permission: Permission }): ReactNode {
  return useCan()(permission) ? (
    <Outlet />
  ) : (
    <Empty icon={Lock} title="This screen is for admins">
      Ask one of the shop's admins if you need it.
    </Empty>
  );
}
