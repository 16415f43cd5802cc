import { keptClaims } from './kept-claims.js';

const claim = (id, productId, quantity, pinned = false) => ({ id, productId, quantity, pinned });
const kept = (line, quantity) =>
  Object.fromEntries(keptClaims(line, quantity).map((it) => [it.id, it.quantity]));

test("a pool's newest units go first, and pinned ones last", () => {
  const claims = [claim('old', 'a', 1), claim('middle', 'b', 1), claim('pinned', 'c', 1, true)];
  expect(kept({ isPool: true, quantity: 3, claims }, 2)).toEqual({ old: 1, middle: 0, pinned: 1 });
  expect(kept({ isPool: true, quantity: 3, claims }, 1)).toEqual({ old: 0, middle: 0, pinned: 1 });
});

test('a bundle keeps each component in its proportion', () => {
  const claims = [
    claim('cups', 'cup', 4),
    claim('pots', 'pot', 2),
    claim('more cups', 'cup', 2),
    claim('more pots', 'pot', 1),
  ];
  expect(kept({ isPool: false, quantity: 3, claims }, 1)).toEqual({
    cups: 2,
    pots: 1,
    'more cups': 0,
    'more pots': 0,
  });
});
