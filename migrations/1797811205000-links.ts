import type { MigrationInterface } from 'typeorm';

export class Links1797811205000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
