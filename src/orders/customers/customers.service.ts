import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Database, decodeCursor, iso, type Page, Problem, toPage } from '../../platform/index.js';
import { searchFor } from '../order-search.js';
import type { CustomerQuery } from './customers.dto.js';
import { countCustomers, type Customer, customerById, listCustomers } from './customers.queries.js';

const Cursor = z.tuple([z.iso.datetime(), z.string()]);

/** Nothing is stored about a customer: they are read from the accounts and the orders. */
@Injectable()
export class CustomersService {
  constructor(private readonly db: Database) {}

  async get(id: string): Promise<Customer> {
    const customer = await this.db.first(customerById, id);
    if (!customer) throw new Problem('customer_not_found', `There is no customer ${id}.`);
    return customer;
  }

  async list({ q, cursor, limit, with_total: withTotal }: CustomerQuery): Promise<Page<Customer>> {
    const search = searchFor(q);
    const [seenAt, contact = null] = decodeCursor(cursor, Cursor) ?? [];
    const total = withTotal ? (await this.db.one(countCustomers, ...search)).total : undefined;
    const rows = await this.db.query(
      listCustomers,
      ...search,
      seenAt ? new Date(seenAt) : null,
      contact,
      limit + 1,
    );
    return toPage(rows, limit, (row) => [iso(row.seenAt), row.contact], total);
  }
}
