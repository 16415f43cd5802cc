import { Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { queries } from '../../api/client';
import { messageOf } from '../../api/problems';
import type { Schema } from '../../api/types';
import { rateOf } from '../../format/money';
import { ActionButton } from '../../ui/action-button';
import { Notice } from '../../ui/notice';
import { Totals } from '../../ui/totals';
import { addToCart, type LineRequest, useCart } from '../cart/current-cart';
import { sentenceFor } from '../site/refusals';
import classes from './product.module.css';

interface Props {
  /** Null until the guest has chosen all that it needs. */
  line: LineRequest | null;
  /** What is still to be chosen. */
  prompt: string;
  /** What to say when there isn't enough of it. */
  shortage: string;
  action: string;
  /** What it is booked by. */
  unit?: string;
}

function subjectOf(
  { lines: [line, other], units, currency }: Schema<'Quote'>,
  unit?: string,
): string | undefined {
  return unit && units && line?.quantity === 1 && !other
    ? rateOf(line.price, units, unit, currency)
    : undefined;
}

/** The live price of a choice or the reason why it can't be had, and the button that takes it. */
export function Price({ line, prompt, shortage, action, unit }: Props): ReactNode {
  const navigate = useNavigate();
  const { product_id: id = '', ...query } = line ?? {};
  const { data, error, isPlaceholderData } = queries.useQuery(
    'get',
    '/api/products/{id}/quote',
    { params: { path: { id }, query } },
    { enabled: line !== null, placeholderData: keepPreviousData },
  );
  const quote = line && data;
  // The guest's own hold may be what stands in the way.
  const isInCart = useCart().data?.items.some((item) => item.product_id === id && item.status === 'held');
  const scarcity = isInCart ? "That isn't available on top of what your cart already holds." : shortage;

  // On a phone the price is below the calendar, where the last tap would seem to have done nothing.
  const box = useRef<HTMLDivElement>(null);
  const isShown = Boolean(quote) && !isPlaceholderData;
  const isAwaited = useRef(false);
  useEffect(() => {
    if (isShown && isAwaited.current) box.current?.scrollIntoView({ block: 'nearest' });
    isAwaited.current = line === null || (isAwaited.current && !isShown);
  }, [line, isShown]);

  async function take(): Promise<void> {
    if (line) await addToCart(line);
    await navigate('/cart');
  }

  return (
    <div ref={box} className={classes.quote}>
      <div aria-live="polite" aria-busy={line !== null && isPlaceholderData}>
        {!line && (
          <Text size="sm" c="dimmed">
            {prompt}
          </Text>
        )}
        {line && !quote && error && <Notice tone="bad">{messageOf(error)}</Notice>}
        {quote?.reason && (
          <Notice tone="warning">
            {quote.reason.code === 'not_enough_stock' ? scarcity : sentenceFor(quote.reason)}
          </Notice>
        )}
        {quote?.available && <Totals of={quote} lines={quote.lines} subject={subjectOf(quote, unit)} />}
      </div>
      <ActionButton size="lg" action={take} disabled={!quote?.available}>
        {action}
      </ActionButton>
    </div>
  );
}
