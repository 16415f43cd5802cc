import type { CSSProperties } from 'react';
import type { Scale, Span } from './scale';

/** Puts a bar on its columns. An end that is out of sight is cut square. */
export function barStyle({ start, end }: Span, top: number, { length }: Scale): CSSProperties {
  const [left, right] = [Math.max(start, 0), Math.min(end, length)];
  return {
    top,
    left: `${(left / length) * 100}%`,
    right: `${(1 - right / length) * 100}%`,
    ...(start < 0 && { marginLeft: 0, borderTopLeftRadius: 0, borderBottomLeftRadius: 0 }),
    ...(end > length && { marginRight: 0, borderTopRightRadius: 0, borderBottomRightRadius: 0 }),
  };
}
