import { catalogOf, ids } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce } from '../support/waiting.js';

const shop = useShop();
const { product, category, property, change, read } = catalogOf(shop);

describe('categories', () => {
  const move = ({ id }, parent) =>
    shop.admin.patch(`/api/categories/${id}`, { parent_id: parent?.id ?? null });

  test('they form a tree that anyone may read', async () => {
    const [men, women] = [await category({ name: 'Men' }), await category({ name: 'Women' })];
    await category({ name: 'Shoes', parent_id: men.id });
    const shoes = await category({ name: 'Shoes', parent_id: women.id });

    expect(await ok(shop.guest.get('/api/categories/shoes-2'))).toEqual(shoes);
    expect((await ok(shop.guest.get(`/api/categories?parent_id=${women.id}`))).data).toEqual([shoes]);
    expect(ids((await ok(shop.guest.get('/api/categories?root=true'))).data)).toEqual([men.id, women.id]);
    await refused(shop.admin.post('/api/categories', { name: 'x', slug: 'men' }), 409, 'slug_taken');
    await refused(shop.guest.post('/api/categories', { name: 'x' }), 401, 'token_required');
  });

  test("a category can't go under itself or a descendant", async () => {
    const top = await category({ name: 'Top' });
    const leaf = await category({ name: 'Leaf', parent_id: (await category({ parent_id: top.id })).id });

    await invalid(move(top, top), 'parent_id', 'category_cycle');
    expect((await invalid(move(top, leaf), 'parent_id', 'category_cycle')).detail).toMatch(/Top.*Leaf/);
    await invalid(move(top, await product()), 'parent_id', 'unknown_category');
    expect(await ok(move(leaf, null))).toMatchObject({ parent_id: null });
  });

  test('two moves at once make no cycle', async () => {
    for (let round = 0; round < 5; round++) {
      const pair = [await category(), await category()];

      const responses = await atOnce(2, (n) => move(pair[n], pair[1 - n]));

      expect(responses.map(({ status }) => status).sort()).toEqual([200, 422]);
    }
  });

  test('deleting one keeps its products, and moves its children up', async () => {
    const top = await category();
    const middle = await category({ parent_id: top.id });
    const [leaf, hat] = [
      await category({ parent_id: middle.id }),
      await product({ category_ids: [middle.id, top.id] }),
    ];

    await ok(shop.admin.delete(`/api/categories/${middle.id}`));

    expect(await ok(shop.guest.get(`/api/categories/${leaf.id}`))).toMatchObject({ parent_id: top.id });
    expect(await read(hat)).toMatchObject({ category_ids: [top.id] });
    expect(await change(hat, { category_ids: [leaf.id] })).toMatchObject({ category_ids: [leaf.id] });
    await refused(shop.guest.get(`/api/categories/${middle.id}`), 404, 'category_not_found');
  });
});

describe('properties', () => {
  const create = (properties) => shop.admin.post('/api/products', { name: 'Thing', properties });

  beforeAll(async () => {
    for (const type of ['text', 'integer', 'number', 'boolean']) await property(`Some ${type}`, type);
  });

  test('values keep their types, and null is no value', async () => {
    const properties = { 'some-text': '037', 'some-integer': 0, 'some-number': 37.5, 'some-boolean': false };
    const thing = await ok(create(properties));

    expect(thing.properties).toEqual(properties);
    expect((await change(thing, { properties: { 'some-text': null, 'some-number': 1 } })).properties).toEqual(
      { 'some-number': 1 },
    );
  });

  test.each([
    ['colour', 'red', 'unknown_property'],
    ['constructor', 'x', 'unknown_property'],
    ['some-text', 37, 'wrong_property_type'],
    ['some-integer', 37.5, 'wrong_property_type'],
    ['some-integer', '37', 'wrong_property_type'],
    ['some-number', [1], 'wrong_property_type'],
    ['some-boolean', 'yes', 'wrong_property_type'],
  ])('%s: %j is refused by name', async (slug, value, code) => {
    expect((await invalid(create({ [slug]: value }), `properties.${slug}`, code)).detail).toContain(slug);
  });

  test('a property in use keeps its slug and type, and stays', async () => {
    const path = `/api/properties/${(await property('Width', 'integer')).id}`;
    const shelf = await product({ name: 'Shelf', properties: { width: 80 } });

    await refused(shop.admin.post('/api/properties', { name: 'width' }), 409, 'slug_taken');
    await refused(shop.admin.patch(path, { type: 'boolean' }), 409, 'property_in_use');
    await refused(shop.admin.patch(path, { slug: 'breadth' }), 409, 'property_in_use');
    expect((await refused(shop.admin.delete(path), 409, 'property_in_use')).detail).toContain('Shelf');
    await ok(shop.admin.patch(path, { name: 'Breadth', type: 'number' }));
    expect(await ok(shop.guest.get('/api/properties/width'))).toMatchObject({
      name: 'Breadth',
      type: 'number',
    });

    await change(shelf, { properties: {} });
    await ok(shop.admin.delete(path));
    expect((await ok(shop.guest.get('/api/properties'))).data.map(({ slug }) => slug)).not.toContain('width');
  });
});
