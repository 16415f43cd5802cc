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

/** Every step that an order takes when these moves are tried on it in turn, whatever they do to its money. */
function life(start, moves) {
  const history = [{ ...start, event: 'created' }];
  return moves.flatMap(([transition, paymentStatus]) => {
    const before = history.at(-1);
    const move = tryMove(before, transition);
    if (!move) return [];
    const after = { ...move, paymentStatus };
    const events = eventsOf(history, after);
    history.push(after);
    return { before, after, events };
  });
}

const move = fc.tuple(fc.constantFrom(...TRANSITION_NAMES), fc.constantFrom(...PAYMENT_STATUSES));
const lives = fc
  .tuple(fc.constantFrom('pending', 'confirmed'), fc.array(move, { minLength: 40, maxLength: 60 }))
  .map(([status, moves]) => life({ status, paymentStatus: 'unpaid' }, moves));

test.each([
  ['pay', ['confirmed', 'completed', 'cancelled']],
  ['amend', ['confirmed']],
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

test('whatever happens, nothing is pending again and nothing completed is undone', () => {
  fc.assert(
    fc.property(lives, (steps) => {
      for (const { before, after } of steps) {
        if (after.status === 'pending') expect(before.status).toBe('pending');
        if (before.status === 'completed') expect(after.status).toBe('completed');
      }
    }),
  );
});

test('an order is announced as paid only with both its money and its stock, and again only after a hold', () => {
  fc.assert(
    fc.property(lives, (steps) => {
      let isAnnounced = false;
      for (const { after, events } of steps) {
        if (after.status === 'on_hold') isAnnounced = false;
        if (!events.includes('order.paid')) continue;
        expect(['confirmed', 'completed']).toContain(after.status);
        expect(['paid', 'partly_refunded']).toContain(after.paymentStatus);
        expect(isAnnounced).toBe(false);
        isAnnounced = true;
      }
    }),
  );
});
