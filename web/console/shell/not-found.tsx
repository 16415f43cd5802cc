import { Button } from '@mantine/core';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty } from '../../ui/empty';

export function NotFound(): ReactNode {
  const home = (
    <Button component={Link} to="/" variant="default">
      Go to Today
    </Button>
  );
  return (
    <Empty icon={SearchX} title="There is no screen at this address" action={home}>
      The link may be mistyped, or cut short.
    </Empty>
  );
}
