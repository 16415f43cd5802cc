import { arrayOf, statement } from '../../platform/index.js';
import type { EnteredCode } from '../purchase.js';

const IDS = arrayOf('uuid', '$1');

/** How often the discount `d` has been used, if that is limited. */
export const LIMITED_USES = `(SELECT count(*) FROM discount_uses WHERE d.max_uses IS NOT NULL AND discount_id = d.id)`;

/** The same for one customer. A user is also whoever ordered as a guest under the account's email. */
export function limitedUsesBy(userId: string, email: string): string {
  return `(SELECT count(*) FROM discount_uses WHERE d.max_uses_per_customer IS NOT NULL AND discount_id = d.id
    AND (user_id = ${userId} OR email = ANY(ARRAY[${email}, (SELECT email FROM users WHERE id = ${userId})])))`;
}

export const activeByCode = statement<[codeKey: string], EnteredCode>(
  `SELECT id, name, coalesce(code, '') AS code FROM discounts WHERE code_key = $1 AND is_active`,
);

export const countUses = statement<[ids: string[]], { id: string; uses: number }>(
  `SELECT discount_id AS id, count(*) AS uses FROM discount_uses WHERE discount_id = ANY(${IDS}) GROUP BY 1`,
);

export const lockLimited = statement<[ids: string[]]>(`
  SELECT FROM discounts WHERE id = ANY(${IDS}) AND (max_uses IS NOT NULL OR max_uses_per_customer IS NOT NULL)
  ORDER BY id FOR NO KEY UPDATE`);

type Use = [ids: string[], orderId: string, userId: string | null, email: string];

export const addUses = statement<Use>(`
  INSERT INTO discount_uses (discount_id, order_id, user_id, email)
  SELECT id, $2, $3, $4 FROM discounts WHERE id = ANY(${IDS}) ON CONFLICT DO NOTHING`);

/** Of these discounts, one that the order has no use of, and that has none left for it. */
export const usedUpFor = statement<Use, { id: string; name: string }>(`
  SELECT id, name FROM discounts d
  WHERE id = ANY(${IDS}) AND NOT EXISTS (SELECT FROM discount_uses WHERE discount_id = d.id AND order_id = $2)
    AND (${LIMITED_USES} >= max_uses OR ${limitedUsesBy('$3', '$4')} >= max_uses_per_customer)
  LIMIT 1`);

export const removeUses = statement<[ids: string[], orderId: string]>(
  `DELETE FROM discount_uses WHERE discount_id = ANY(${IDS}) AND order_id = $2`,
);

export const forgetUses = statement<[id: string]>('DELETE FROM discount_uses WHERE discount_id = $1');
