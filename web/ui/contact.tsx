import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { shop } from '../api/shop';

export function EmailLink({ email }: { email: string }): ReactNode {
  return (
    <Anchor inherit href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}>
      {email}
    </Anchor>
  );
}

export function PhoneLink({ phone }: { phone: string }): ReactNode {
  return (
    <Anchor inherit href={`tel:${phone.replace(/[^\d+]/g, '')}`}>
      {phone}
    </Anchor>
  );
}

/** Whichever ways to reach the shop are set, an element each. */
export function ShopContact(): ReactNode {
  const { address, phone, email } = shop();
  return (
    <>
      {address && <span>{address}</span>}
      {phone && <PhoneLink phone={phone} />}
      {email && <EmailLink email={email} />}
    </>
  );
}
