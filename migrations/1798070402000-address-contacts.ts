import type { MigrationInterface, QueryRunner } from 'typeorm';

const POSTAL_PUNCTUATION = String.raw`'[-\u2010-\u2015\u2212\u30fc.,/_\u3012]'`;

export class AddressContacts1798070402000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE addresses ADD name text, ADD company text, ADD phone text;

      UPDATE addresses SET postal_code_key = regexp_replace(postal_code_key, ${POSTAL_PUNCTUATION}, '', 'g')
      WHERE regexp_replace(postal_code_key, ${POSTAL_PUNCTUATION}, '', 'g') NOT IN ('', postal_code_key);

      ALTER TABLE address_assignments ALTER role DROP NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE address_assignments SET role = 'none' WHERE role IS NULL;
      ALTER TABLE address_assignments ALTER role SET NOT NULL;

      UPDATE addresses SET postal_code_key = lower(replace(normalize(postal_code, NFKC), ' ', ''))
      WHERE normalize(postal_code, NFKC) ~ ${POSTAL_PUNCTUATION};

      ALTER TABLE addresses DROP name, DROP company, DROP phone;
    `);
  }
}
