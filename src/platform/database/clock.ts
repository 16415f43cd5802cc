import { Injectable } from '@nestjs/common';
import { Database } from './database.js';
import { statement } from './statement.js';

const readClock = statement<[], { now: Date }>('SELECT clock_timestamp() AS now');

/** The database's time. Instances' own clocks may differ, so none of them decides what has lapsed. */
@Injectable()
export class Clock {
  constructor(private readonly db: Database) {}

  async now(): Promise<Date> {
    return (await this.db.one(readClock)).now;
  }
}
