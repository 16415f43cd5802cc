import { readFileSync } from 'node:fs';
import { page } from '../docs/manual.js';
import { manifest } from '../package/project.js';
import { linkAddress, modelPath } from '../support/addresses.js';
import { invalid, ok, refused } from '../support/client.js';
import { makeLinkType } from '../support/links.js';
import { useShop } from '../support/shop.js';
import { createGoods, readProduct } from '../support/stock.js';
import { upload } from '../support/uploads.js';
import { atOnce, statusCounts } from '../support/waiting.js';
import { projectWithModules, SOURCES } from './project.js';

const shop = useShop(() => ({ HOLDFAST_MODULES: projectWithModules().compiled('reviews') }));
const reviewsOf = ({ id }) => `/api/products/${id}/reviews`;

async function reviewed(fields) {
  const [product, author] = [await createGoods(shop, fields), await shop.customer()];
  const { id } = await ok(author.post(reviewsOf(product), { rating: 4, text: 'Sturdy' }));
  return { product, author, review: { type: 'review', id } };
}

test('every piece of code in the manual stands in the example, or in a tested sample', () => {
  const squeezed = (code) => code.replace(/\s+/g, '').replaceAll(',)', ')');
  const sources = squeezed(SOURCES.map((source) => readFileSync(source, 'utf8')).join(''));
  const pieces = [...page('extending').matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);

  expect(pieces.length).toBeGreaterThan(5);
  expect(pieces.filter((code) => !sources.includes(squeezed(code)))).toEqual([]);
});

test("the example asks for Holdfast's own versions, so that npm installs one copy of Nest", () => {
  const example = JSON.parse(readFileSync('examples/reviews/package.json', 'utf8'));

  expect(Object.keys(example.dependencies)).toEqual(['@nestjs/common', '@nestjs/core']);
  expect(manifest).toMatchObject({
    dependencies: example.dependencies,
    devDependencies: example.devDependencies,
  });
});

test('a customer reviews a product once, and a guest only reads', async () => {
  const { product, author, review } = await reviewed();

  await refused(author.post(reviewsOf(product), { rating: 5 }), 409, 'already_reviewed');
  await refused(shop.guest.post(reviewsOf(product), { rating: 5 }), 401, 'token_required');
  await refused(author.delete(`/api/reviews/${review.id}`), 403, 'forbidden');
  await invalid(shop.admin.delete('/api/reviews/first'), 'id');
  expect(await ok(shop.guest.get(reviewsOf(product)))).toEqual({
    data: [{ id: review.id, rating: 4, text: 'Sturdy' }],
  });
});

test('of reviews that one customer sends at once, one is kept and the others are refused', async () => {
  const [product, author] = [await createGoods(shop), await shop.customer()];

  const responses = await atOnce(10, () => author.post(reviewsOf(product), { rating: 3 }));

  expect(statusCounts(responses)).toEqual({ 201: 1, 409: 9 });
});

test.each([
  ['rating', { rating: 6 }],
  ['rating', { rating: '5' }],
  ['text', { rating: 5, text: 'nul \0' }],
  ['stars', { rating: 5, stars: 5 }],
])('a bad %s is named: %j', async (field, body) => {
  await invalid(shop.admin.post(reviewsOf(await createGoods(shop)), body), field);
});

test('its routes, bodies and error codes are in the OpenAPI document', async () => {
  const { paths, components } = await ok(shop.guest.get('/api/openapi.json'));
  const { post } = paths['/api/products/{id}/reviews'];

  expect(post).toMatchObject({ summary: 'Review a product', tags: ['Reviews'] });
  expect(post.parameters.map(({ name }) => name)).toContain('Idempotency-Key');
  expect(JSON.stringify(post.responses[409])).toContain('already_reviewed');
  expect(components.schemas.NewReviewDto).toMatchObject({
    required: ['rating'],
    properties: { rating: { type: 'integer', minimum: 1, maximum: 5 } },
  });
});

test('its listener keeps a reviewed product from being deleted', async () => {
  const { product, review } = await reviewed();

  await refused(shop.admin.delete(`/api/products/${product.id}`), 409, 'product_has_reviews');
  expect(await readProduct(shop, product)).toMatchObject({ stock: 10 });

  await ok(shop.admin.delete(`/api/reviews/${review.id}`));
  await ok(shop.admin.delete(`/api/products/${product.id}`));
});

test('files, addresses and links hang on a review, and go with it', async () => {
  const { product, author, review } = await reviewed();
  const attach = (client, file) =>
    client.post(`${modelPath(review)}/attachments`, { file_id: file.id, as: 'photo' });
  const stranger = await shop.customer();
  const similar = await makeLinkType(shop);
  const hanging = async () =>
    shop.sql(
      `SELECT FROM attachments WHERE model_id = $1 UNION ALL SELECT FROM address_links WHERE owner_id = $1`,
      [review.id],
    );

  await ok(attach(author, await upload(author)));
  await linkAddress(author, review);
  await similar.link({ type: 'product', id: product.id }, [review]);
  await refused(attach(stranger, await upload(stranger)), 403, 'forbidden');
  expect(await hanging()).toHaveLength(2);
  expect(await similar.linksOf({ type: 'product', id: product.id })).toEqual([review]);

  await ok(shop.admin.delete(`/api/reviews/${review.id}`));
  expect(await hanging()).toEqual([]);
  expect(await similar.linksOf({ type: 'product', id: product.id })).toEqual([]);
});

test('its command is listed, takes its argument and flag, and fails in one line', async () => {
  await reviewed({ name: 'Teapot' });

  expect((await shop.cli(['--help'])).stdout).toMatch(/reviews:summary \[options\] <product> +count/);
  expect((await shop.cli(['reviews:summary', 'teapot', '--json'])).json).toEqual({ count: 1, mean: 4 });
  expect(await shop.cli(['reviews:summary', 'kettle'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^holdfast: .*kettle.*\n$/),
  });
});
