import fc from 'fast-check';
import '../../catalog.problems.js';
import { PRODUCT_TYPES } from '../../rules/product-kinds.js';
import { relationFault } from './relation-rules.js';

const types = fc.array(fc.constantFrom(...PRODUCT_TYPES, 'simple', 'booking'), {
  minLength: 6,
  maxLength: 6,
});
const attempt = fc.tuple(fc.constantFrom('bundle', 'single', 'variation'), fc.nat(5), fc.nat(5));

test('whatever is attempted, bundles and pools never nest and a variant has one master', () => {
  const accepted = new Set();
  fc.assert(
    fc.property(types, fc.array(attempt, { minLength: 40, maxLength: 80 }), (kinds, attempts) => {
      const products = kinds.map((type, n) => ({ id: String(n), name: null, sku: null, type }));
      const relations = [];
      for (const [type, from, to] of attempts) {
        const relation = { type, owner: products[from], target: products[to] };
        if (relationFault(relation, relations) === null) relations.push(relation);
      }

      const parts = relations.filter(({ type }) => type !== 'variation');
      for (const { type, owner, target } of relations) {
        accepted.add(type);
        const masters = relations.filter(
          (relation) => relation.type === 'variation' && relation.target === target,
        );
        expect(new Set(masters.map((relation) => relation.owner)).size).toBeLessThanOrEqual(1);
        expect(parts.filter((relation) => relation.owner === target)).toEqual([]);
        if (type === 'bundle' && target.type === 'booking') expect(owner.type).toBe('booking');
      }
    }),
  );
  expect(accepted.size).toBe(3);
});
