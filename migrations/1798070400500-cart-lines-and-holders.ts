import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CartLinesAndHolders1798070400500 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE cart_items ADD properties jsonb NOT NULL DEFAULT '{}';
      ALTER TABLE order_items ADD properties jsonb NOT NULL DEFAULT '{}';

      -- Only for carts that are still open. What a product was like when it was sold is not known any more.
      UPDATE cart_items i SET properties = coalesce(m.properties, '{}') || p.properties
      FROM carts c, products p LEFT JOIN products m ON m.id = p.master_id
      WHERE c.id = i.cart_id AND c.status = 'open' AND p.id = i.product_id;

      -- Whose limit on held days the cart and its order count against: a user's id, or a digest of an address.
      ALTER TABLE carts ADD holder text;
      CREATE INDEX ON carts (holder) WHERE holder IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE carts DROP holder;
      ALTER TABLE cart_items DROP properties;
      ALTER TABLE order_items DROP properties;
    `);
  }
}
