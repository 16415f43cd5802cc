import { Injectable } from '@nestjs/common';
import { Database } from './database.js';
import { statement } from './statement.js';

const keepFirst = statement<[name: string, value: string], { value: string }>(`
  INSERT INTO stored_values (name, value) VALUES ($1, $2)
  ON CONFLICT (name) DO UPDATE SET value = stored_values.value RETURNING value`);

const replace = statement<[name: string, value: string]>(
  'UPDATE stored_values SET value = $2 WHERE name = $1',
);

/** The few facts about an installation that all its instances must agree on. */
@Injectable()
export class StoredValues {
  constructor(private readonly db: Database) {}

  /** Stores the value unless the name has one, and returns whichever stands. */
  async keepFirst(name: string, value: string): Promise<string> {
    return (await this.db.one(keepFirst, name, value)).value;
  }

  async replace(name: string, value: string): Promise<void> {
    await this.db.query(replace, name, value);
  }
}
