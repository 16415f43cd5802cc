import fc from 'fast-check';
import { PRODUCT_TYPES } from '../../rules/product-kinds.js';
import { linkFault } from './relation-rules.js';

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
      const links = [];
      for (const [type, from, to] of attempts) {
        const link = { type, owner: products[from], target: products[to] };
        if (linkFault(link, links) === null) links.push(link);
      }

      const parts = links.filter(({ type }) => type !== 'variation');
      for (const { type, owner, target } of links) {
        accepted.add(type);
        const masters = links.filter((link) => link.type === 'variation' && link.target === target);
        expect(new Set(masters.map((link) => link.owner)).size).toBeLessThanOrEqual(1);
        expect(parts.filter((link) => link.owner === target)).toEqual([]);
        if (type === 'bundle' && target.type === 'booking') expect(owner.type).toBe('booking');
      }
    }),
  );
  expect(accepted.size).toBe(3);
});
