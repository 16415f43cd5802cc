/** The columns that most entities share. The migrations, not these, define the tables. */
import { Column, PrimaryColumn } from 'typeorm';

/** A random UUID, made by the database unless one is given. */
export function IdColumn(): PropertyDecorator {
  return PrimaryColumn('uuid', { default: () => 'gen_random_uuid()' });
}

/** Counts up as rows are made. Lists sort by it, because timestamps tie. */
export function SeqColumn(): PropertyDecorator {
  return Column({ type: 'bigint', insert: false, update: false, generated: 'identity' });
}

export function CreatedAtColumn(): PropertyDecorator {
  return Column({ type: 'timestamptz', update: false, default: () => 'now()' });
}

/** The column of a property: `productId` is `product_id`. */
export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
