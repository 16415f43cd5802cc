import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import type { Paged } from '../../../api/paging';
import { formatTime } from '../../../format/time';
import { formatNumber } from '../../../format/words';
import { FormDialog } from '../../../ui/dialogs';
import { Fact, Facts } from '../../../ui/facts';
import { Section } from '../../../ui/section';
import { useUrlState } from '../../../ui/use-url-state';
import { type Column, PagedTable } from '../../layout/data-table';
import { TwoLines } from '../../layout/two-lines';
import { Attempts } from './attempts';
import { type Message, MessageStatus } from './message';

/** How one kind of message is put into words. */
export interface Wording<Item extends Message> {
  header: string;
  titleOf: (message: Item) => string;
  /** Whom or what it is for. */
  subtitleOf: (message: Item) => string;
  outcomeOf: (attempt: Item['attempts'][number]) => string;
  /** More about it, in its dialog. */
  detailsOf: (message: Item) => ReactNode;
}

interface Props<Item extends Message> {
  list: Paged<Item>;
  wording: Wording<Item>;
  resend: (message: Item) => Promise<unknown>;
  empty: ReactNode;
}

/** Outgoing messages, with one's attempts and the way to send it again at `?open={id}`. */
export function MessageLog<Item extends Message>({ list, wording, resend, empty }: Props<Item>): ReactNode {
  const { header, titleOf, subtitleOf, outcomeOf, detailsOf } = wording;
  const [filters] = useSearchParams();
  const [{ open }, change] = useUrlState('open');
  const opened = list.data?.find(({ id }) => id === open);
  const linkTo = ({ id }: Item): string =>
    `?${new URLSearchParams({ ...Object.fromEntries(filters), open: id })}`;

  function troubleOf({ status, attempts }: Item): string | undefined {
    const last = attempts.at(-1);
    return last && status !== 'succeeded' ? outcomeOf(last) : undefined;
  }

  const columns: Column<Item>[] = [
    { header, cell: (message) => <TwoLines below={subtitleOf(message)}>{titleOf(message)}</TwoLines> },
    {
      header: 'Status',
      cell: (message) => (
        <TwoLines below={troubleOf(message)}>
          <MessageStatus message={message} />
        </TwoLines>
      ),
    },
    {
      header: 'Attempts',
      align: 'right',
      visibleFrom: 'lg',
      cell: ({ attempts }) => formatNumber(attempts.length),
    },
    {
      header: 'Queued',
      align: 'right',
      visibleFrom: 'sm',
      cell: (message) => formatTime(message.created_at),
    },
  ];

  return (
    <Section flush>
      <PagedTable list={list} columns={columns} linkTo={linkTo} empty={empty} />
      {opened && (
        <FormDialog
          title={titleOf(opened)}
          size="lg"
          submit="Send again"
          onSubmit={() => resend(opened)}
          done="It is queued to be sent again."
          onClose={() => change({ open: null })}
        >
          <Facts>
            <Fact label="Status">
              <MessageStatus message={opened} />
            </Fact>
            <Fact label="Queued">{formatTime(opened.created_at)}</Fact>
            {opened.next_attempt_at && <Fact label="Next attempt">{formatTime(opened.next_attempt_at)}</Fact>}
          </Facts>
          {detailsOf(opened)}
          <Attempts attempts={opened.attempts} outcomeOf={outcomeOf} />
        </FormDialog>
      )}
    </Section>
  );
}
