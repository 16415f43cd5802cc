import { Button } from '@mantine/core';
import { CloudOff, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRouteError } from 'react-router';
import { isRefusal, messageOf } from '../api/problems';
import { Empty } from './empty';

/** In the place of something that couldn't be read. */
export function Failure({ error, retry }: { error: unknown; retry: () => void }): ReactNode {
  const isFinal = isRefusal(error) && error.problem.status < 429;
  return (
    <div role="alert">
      <Empty
        icon={isFinal ? SearchX : CloudOff}
        title={isFinal ? error.problem.title : "This couldn't be loaded"}
        action={
          !isFinal && (
            <Button variant="default" onClick={retry}>
              Try again
            </Button>
          )
        }
      >
        {messageOf(error)}
      </Empty>
    </div>
  );
}

/** Most often a screen's script is gone after an upgrade, which a reload mends. */
export function Crash(): ReactNode {
  return <Failure error={useRouteError()} retry={() => location.reload()} />;
}
