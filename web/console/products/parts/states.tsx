import type { ReactNode } from 'react';
import { Tag, type Tone } from '../../../ui/tag';
import type { Product } from './product';

export type State = Product['state'];

export const STATES: Record<State, { label: string; tone: Tone; meaning: string }> = {
  active: { label: 'Active', tone: 'good', meaning: 'Guests can find it and buy it.' },
  unlisted: { label: 'Unlisted', tone: 'info', meaning: 'Only guests who have its link can buy it.' },
  unavailable: { label: 'Unavailable', tone: 'warning', meaning: "Guests can find it, but can't buy it." },
  retired: {
    label: 'Retired',
    tone: 'neutral',
    meaning: "It isn't listed or sold by itself. A pool or a bundle can still use it.",
  },
  draft: { label: 'Draft', tone: 'neutral', meaning: 'Only staff can see it, until it is ready.' },
  inactive: { label: 'Inactive', tone: 'neutral', meaning: 'Only staff can see it. Nobody can buy it.' },
};

export const STATE_CHOICES = Object.entries(STATES).map(([value, { label }]) => ({ value, label }));

export function isState(text: string): text is State {
  return Object.hasOwn(STATES, text);
}

/** A pool's room is retired so that it is booked through the pool alone, which is nothing to worry about. */
export function StateTag({ state, isInPool = false }: { state: State; isInPool?: boolean }): ReactNode {
  const { label, tone } = STATES[state];
  return <Tag tone={tone}>{isInPool && state === 'retired' ? 'Through its pool' : label}</Tag>;
}
