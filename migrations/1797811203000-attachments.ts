import type { MigrationInterface } from 'typeorm';

export class Attachments1797811203000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
