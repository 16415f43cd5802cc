import fc from 'fast-check';
import { afterTransition, TRANSITION_NAMES, ORDER_STATUSES, PAYMENT_STATUSES } from './order-transitions.js';
import { eventsOf } from './order.events.js';
import './orders.problems.js';

function tryMove(state, transition) {
  try {
    return afterTransition(state, transition);
  } catch (error) {
    expect(error).toMatchObject({ status: 409, code: 'order_move_not_allowed' });
    return null;
  }
}

/** Every step that an order takes when these moves are tried on it in turn. */
function life(start, moves) {
  const steps = [];
  for (const transition of moves) {
    const before = steps.at(-1)?.after ?? start;
    const after = tryMove(before, transition);
    if (after) steps.push({ before, after, events: eventsOf(before, after, after.event) });
  }
  return steps;
}

const lives = fc
  .tuple(
    fc.constantFrom('pending', 'confirmed'),
    fc.array(fc.constantFrom(...TRANSITION_NAMES), { minLength: 40, maxLength: 60 }),
  )
  .map(([status, moves]) => life({ status, paymentStatus: 'unpaid' }, moves));

test.each([
  ['pay', ['confirmed', 'completed']],
  ['confirm', ['on_hold']],
  ['complete', ['confirmed']],
  ['cancel', ['pending', 'confirmed', 'on_hold']],
])('staff can %s an order that is %j, and no other', (transition, allowed) => {
  const canBeMoved = (status) =>
    PAYMENT_STATUSES.some((paymentStatus) => tryMove({ status, paymentStatus }, transition));

  expect(ORDER_STATUSES.filter(canBeMoved)).toEqual(allowed);
});

test('a refusal names the state that is in the way', () => {
  expect(() => afterTransition({ status: 'completed', paymentStatus: 'paid' }, 'cancel')).toThrow(
    'The order is completed. To cancel it, it must be pending, confirmed or on_hold.',
  );
  expect(() => afterTransition({ status: 'confirmed', paymentStatus: 'unpaid' }, 'refund')).toThrow(
    'The order is unpaid.',
  );
});

test('whatever happens, money is never forgotten and nothing completed is undone', () => {
  fc.assert(
    fc.property(lives, (steps) => {
      for (const { before, after } of steps) {
        if (before.paymentStatus !== 'unpaid') expect(after.paymentStatus).not.toBe('unpaid');
        if (['pending', 'failed'].includes(after.status)) expect(after.paymentStatus).toBe('unpaid');
        if (after.status === 'on_hold') expect(['paid', 'partly_refunded']).toContain(after.paymentStatus);
        if (after.status === 'pending') expect(before.status).toBe('pending');
        if (before.status === 'completed') expect(after.status).toBe('completed');
      }
    }),
  );
});

test('an order is announced as paid only while it has both its money and its stock', () => {
  fc.assert(
    fc.property(lives, (steps) => {
      for (const { after } of steps.filter(({ events }) => events.includes('order.paid'))) {
        expect(['confirmed', 'completed']).toContain(after.status);
        expect(['paid', 'confirmed']).toContain(after.event);
      }
    }),
  );
});
