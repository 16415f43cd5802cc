import { Test } from '@nestjs/testing';
import {
  AppModule,
  createTestServer,
  migrateDatabase,
  ProductsService,
  TokensService,
  UsersService,
} from 'holdfast';
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import ReviewsModule from './reviews.module.js';

// A throwaway embedded database, in a folder that has no `.env`.
const folder = mkdtempSync(path.join(tmpdir(), 'reviews-'));
process.chdir(folder);
Object.assign(process.env, { DATA_DIR: folder, DATABASE_URL: '', HOLDFAST_MODULES: '' });

await migrateDatabase([ReviewsModule]);
const module = await Test.createTestingModule({ imports: [AppModule, ReviewsModule] }).compile();
const app = await createTestServer(module);

after(async () => {
  await app.close();
  process.chdir(tmpdir());
  rmSync(folder, { recursive: true });
});

const user = await app.get(UsersService).create({ email: 'ann@example.com', password: randomUUID() });
const { authToken } = await app.get(TokensService).issue(user.id);
const products = app.get(ProductsService);

function review(productId: string, payload: object) {
  const headers = { authorization: `Bearer ${authToken}` };
  return app.inject({ method: 'POST', url: `/api/products/${productId}/reviews`, headers, payload });
}

test('a customer reviews a product once, and anyone can read it', async () => {
  const mug = await products.create({ name: 'Mug' });
  const { id } = (await review(mug.id, { rating: 4, text: 'Sturdy' })).json();

  assert.equal((await review(mug.id, { rating: 5 })).json().code, 'already_reviewed');
  const listed = await app.inject(`/api/products/${mug.id}/reviews`);
  assert.deepEqual(listed.json(), { data: [{ id, rating: 4, text: 'Sturdy' }] });
});

test('a rating is from 1 to 5', async () => {
  const cap = await products.create({ name: 'Cap' });
  const response = await review(cap.id, { rating: 6 });

  assert.equal(response.statusCode, 422);
  assert.deepEqual(response.json().errors, [{ field: 'rating', message: 'must not be greater than 5' }]);
});

test("a product with reviews can't be deleted", async () => {
  const pot = await products.create({ name: 'Pot' });
  await review(pot.id, { rating: 2 });

  await assert.rejects(products.delete(pot.id), { code: 'product_has_reviews' });
  assert.equal((await products.get(pot.id)).name, 'Pot');
});
