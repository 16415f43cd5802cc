import {
  BedDouble,
  Boxes,
  CalendarClock,
  ExternalLink,
  Gift,
  type LucideIcon,
  Package,
  Shirt,
} from 'lucide-react';
import type { Product } from './product';

/** A bundle is no type of the API's, but it is a kind of thing to whoever sets one up. */
export type Kind = Product['type'] | 'bundle';

export const KINDS: Record<Kind, { label: string; icon: LucideIcon }> = {
  pool: { label: 'Pool of units', icon: BedDouble },
  booking: { label: 'Bookable', icon: CalendarClock },
  simple: { label: 'Goods', icon: Package },
  variable: { label: 'Goods with options', icon: Shirt },
  variation: { label: 'Variant', icon: Shirt },
  bundle: { label: 'Bundle', icon: Gift },
  grouped: { label: 'Group', icon: Boxes },
  external: { label: 'Link', icon: ExternalLink },
};

/** The types that stand on their own, as a variant doesn't. */
export const TYPES = ['pool', 'booking', 'simple', 'variable', 'grouped', 'external'] as const;

export const TYPE_CHOICES = TYPES.map((value) => ({ value, label: KINDS[value].label }));

export function kindOf(product: Product): (typeof KINDS)[Kind] {
  return KINDS[product.is_bundle ? 'bundle' : product.type];
}

export const UNIT_CHOICES = [
  { value: 'day', label: 'By the night' },
  { value: 'hour', label: 'By the hour' },
];

/** What a pool's items are called. */
export function roomWordOf({ booking }: Product): 'room' | 'unit' {
  return booking?.unit === 'hour' ? 'unit' : 'room';
}
