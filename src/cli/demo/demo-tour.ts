import { DAY } from '../../platform/index.js';
import { DISCOUNT_CODE } from './demo-terms.js';

/** Commands that book a room when pasted into a shell as they are. They need only curl and cut. */
export function demoTour(baseUrl: string, poolId: string, today: Date): string {
  const [from, until] = [30, 32].map((days) =>
    new Date(Number(today) + days * DAY).toISOString().slice(0, 10),
  );
  const post = (path: string, body: object): string =>
    `curl -s "${baseUrl}${path}" -H 'Content-Type: application/json' -d '${JSON.stringify(body)}'`;

  return `
The demo inn is ready. The code ${DISCOUNT_CODE} takes 10% off.
In another terminal, see what is free, hold a double room for two nights, and check out:

curl -s "${baseUrl}/api/products/${poolId}/availability?from=${from}&until=${until}"; echo
CART=$(${post('/api/carts', { items: [{ product_id: poolId, from, until }] })} | cut -d'"' -f4)
${post('/api/carts/$CART/checkout', { email: 'guest@example.com' })}; echo
`;
}
