import type { MigrationInterface } from 'typeorm';

export class Orders1797811209000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
