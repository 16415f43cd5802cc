import type { MigrationInterface } from 'typeorm';

export class Catalog1797811206000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
