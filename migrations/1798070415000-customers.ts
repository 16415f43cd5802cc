import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Customers1798070415000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- An order with no email is known by its name and phone, cut to fit an index entry.
      CREATE INDEX orders_by_contact ON orders ((coalesce(nullif(email, ''), left(search_text, 200))), created_at, seq);
      CREATE INDEX customers_by_date ON users (created_at) WHERE role = 'customer';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX orders_by_contact, customers_by_date');
  }
}
