import type { MigrationInterface } from 'typeorm';

export class Files1797811202000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
