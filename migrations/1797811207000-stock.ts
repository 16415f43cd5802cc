import type { MigrationInterface } from 'typeorm';

export class Stock1797811207000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
