import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { shop } from '../../api/shop';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { type Clock, formatPeriod } from '../../format/time';
import { count, formatNumber } from '../../format/words';
import { productPath } from '../site/paths';
import { Picture } from '../site/picture';
import { type Booking, useProduct } from '../site/products';
import { propertyText, usePropertyNames } from '../site/properties';
import { cancellationTerms } from '../site/terms';
import classes from './lines.module.css';

export function Lines({ small = false, children }: { small?: boolean; children: ReactNode }): ReactNode {
  return (
    <ul className={classes.lines} data-small={small || undefined}>
      {children}
    </ul>
  );
}

interface Props {
  item: Schema<'CartItem'> | Schema<'OrderItem'>;
  currency: string;
  /** Controls or notes, below the rest. */
  children?: ReactNode;
}

/** A line of a cart or of an order. */
export function Line({ item, currency, children }: Props): ReactNode {
  const product = useProduct(item.product_id);
  const propertyName = usePropertyNames();
  const clock: Clock = ('booking' in item ? item.booking : product?.booking) ?? {
    unit: 'day',
    time_zone: shop().time_zone,
  };
  // A booking's properties describe the room, and are no choice of the guest's.
  const details = item.from
    ? [
        formatPeriod(item.from, item.until, clock),
        item.guests > 1 && `${count(item.guests, 'guest')}${item.quantity > 1 ? ' in each' : ''}`,
      ]
    : Object.entries(item.properties).map(([slug, value]) => `${propertyName(slug)}: ${propertyText(value)}`);
  const name = item.quantity > 1 ? `${formatNumber(item.quantity)} × ${item.name}` : item.name;

  return (
    <li className={classes.line}>
      <Picture image={product?.images[0]} width={150} />
      <div className={classes.text}>
        {product ? <Link to={productPath(product)}>{name}</Link> : <span>{name}</span>}
        <span>{money(item.subtotal, currency)}</span>
        {details.map((detail, index) => detail && <p key={index}>{detail}</p>)}
      </div>
      {children && <div className={classes.more}>{children}</div>}
    </li>
  );
}

export function CancellationTerms({ policy }: { policy: Booking['cancellation'] }): ReactNode {
  return (
    <Text size="sm" c="dimmed">
      {policy?.length ? 'Cancelling: ' : ''}
      {cancellationTerms(policy).join(' ')}
    </Text>
  );
}
