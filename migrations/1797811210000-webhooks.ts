import type { MigrationInterface } from 'typeorm';

export class Webhooks1797811210000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
