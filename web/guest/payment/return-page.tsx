import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { DeadEnd } from '../site/dead-end';
import { type Arrival, pathOfOrderBeingPaid } from './trip';

/** Where a payment page sends the guest. Coming here proves nothing: only the order says whether it is paid. */
export function ReturnPage(): ReactNode {
  const arrival: Arrival = useParams().outcome === 'paid' ? 'paid' : 'unpaid';
  const path = pathOfOrderBeingPaid();
  if (path) return <Navigate to={path} state={arrival} replace />;
  return (
    <DeadEnd
      title={arrival === 'paid' ? 'Thank you' : 'Nothing was paid'}
      way={{ to: '/orders', label: 'Find my order' }}
    >
      You can close this tab. Your order is in the one that you came from.
    </DeadEnd>
  );
}
