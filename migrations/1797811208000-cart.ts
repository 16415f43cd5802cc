import type { MigrationInterface } from 'typeorm';

export class Cart1797811208000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
