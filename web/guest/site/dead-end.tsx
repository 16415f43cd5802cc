import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Page } from './page';

interface Props {
  title: string;
  way?: { to: string; label: string };
  children: ReactNode;
}

/** A page with nothing to show, which says why and offers a way on. */
export function DeadEnd({
  title,
  way = { to: '/', label: 'See what we offer' },
  children,
}: Props): ReactNode {
  return (
    <Page title={title} lead={children} narrow>
      <Button component={Link} to={way.to} size="md" w="fit-content">
        {way.label}
      </Button>
    </Page>
  );
}
