import type { MigrationInterface } from 'typeorm';

export class Addresses1797811204000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
