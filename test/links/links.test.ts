import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { ME, modelPath, outside, userOf } from '../support/addresses.js';
import { invalid, ok, refused } from '../support/client.js';
import { makeLinkType } from '../support/links.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();

const [green, blue, red, black] = ['green', 'blue', 'red', 'black'].map((id) => ({ type: 'phone', id }));
const users = (count) => atOnce(count, async () => userOf(await shop.customer()));
let type;

beforeEach(async () => void (type = await makeLinkType(shop)));

describe('peers', () => {
  test('link Green to Blue and then to Red, and Blue and Red are linked too', async () => {
    await type.link(green, [blue]);
    const { status, body } = await shop.admin.post(type.path(green), { models: [red] });

    expect(status).toBe(201);
    expect(body).toEqual({
      data: [
        { ...blue, model: null },
        { ...red, model: null },
      ],
    });
    expect(await type.linksOf(blue)).toEqual([green, red]);
    expect(await type.groupsOf(red)).toEqual([
      {
        id: expect.any(String),
        based_on: null,
        one_way: false,
        models: [green, blue, red].map((ref) => ({ ...ref, model: null })),
      },
    ]);
  });

  test("groups don't merge: a model's links are their union, each once", async () => {
    await type.link(green, [blue, black]);
    await type.link(red, [blue, black]);

    expect(await type.linksOf(blue)).toEqual([green, black, red]);
    expect(await type.linksOf(green)).toEqual([blue, black]);
    expect(await type.groupsOf(blue)).toHaveLength(2);
  });

  test('linking again, from either end, changes nothing', async () => {
    await type.link(green, [blue, blue]);
    await type.link(red, [blue]);
    const groups = await type.groupsOf(blue);

    await type.link(green, [blue]);
    await type.link(blue, [green, red]);

    expect(await type.groupsOf(blue)).toEqual(groups);
  });

  test('based_on keeps groups apart under one type', async () => {
    await type.link(green, [blue], { based_on: 'color' });
    await type.link(green, [red], { based_on: 'Shoe size' });
    await type.link(green, [black]);

    expect(await type.linksOf(green, { based_on: 'color' })).toEqual([blue]);
    expect(await type.linksOf(green)).toEqual([blue, red, black]);
    expect(await type.linksOf(blue)).toEqual([green]);
    expect((await type.groupsOf(green)).map((group) => group.based_on)).toEqual(['color', 'shoe-size', null]);
  });

  test("based_on takes any property's slug as it is", async () => {
    const { slug } = await ok(shop.admin.post('/api/properties', { name: 'EU size', slug: 'size.eu' }));
    await type.link(green, [blue], { based_on: slug });

    expect(await type.groupsOf(green, { based_on: slug })).toMatchObject([{ based_on: 'size.eu' }]);
  });

  test("types are named by slug or id, and don't share links", async () => {
    await type.link(green, [{ type: 'Job', id: 7 }]);

    expect(await ok(shop.admin.get(`/api/models/job/7/links/${type.id}`))).toEqual({
      data: [{ ...green, model: null }],
    });
    expect(await (await makeLinkType(shop)).linksOf(green)).toEqual([]);
  });
});

describe('one-way links', () => {
  test('the base leads to the others, and they lead neither back nor to each other', async () => {
    await type.link(green, [blue], { one_way: true });
    await type.link(green, [red], { one_way: true });

    expect(await type.linksOf(green)).toEqual([blue, red]);
    expect(await type.groupsOf(green)).toMatchObject([{ one_way: true, models: [green, blue, red] }]);
    expect(await type.linksOf(blue)).toEqual([]);
    expect(await type.groupsOf(blue)).toEqual([]);
  });

  test("a target neither joins others to the base's group nor changes it", async () => {
    await type.link(green, [blue, red], { one_way: true });

    await type.link(blue, [black], { one_way: true });
    expect(await type.linksOf(blue)).toEqual([black]);
    await type.remove(blue, [red]);
    await type.abolish(blue);

    expect(await type.linksOf(green)).toEqual([blue, red]);
  });

  test('they stay apart from peers', async () => {
    await type.link(green, [blue]);
    await type.link(green, [red], { one_way: true });

    expect(await type.linksOf(green)).toEqual([blue, red]);
    expect(await type.linksOf(blue)).toEqual([green]);
  });
});

describe('removing', () => {
  test('the rest stay linked, and a group of one goes', async () => {
    await type.link(green, [blue, red]);

    const answer = await shop.admin.post(`${type.path(green)}/remove`, { models: [blue, black] });
    expect(answer).toMatchObject({ status: 200, body: { data: [red] } });
    expect([await type.linksOf(blue), await type.linksOf(red)]).toEqual([[], [green]]);

    await type.remove(green, [red]);
    expect(await type.storedGroups()).toEqual([]);
  });

  test('the base can leave its peers, and takes its one-way group with it', async () => {
    await type.link(green, [blue, red]);
    await type.link(green, [blue, black], { one_way: true });

    await type.remove(green, [green]);

    expect(await type.linksOf(blue)).toEqual([red]);
    expect(await type.storedGroups()).toHaveLength(1);
  });

  test('based_on limits removing and abolishing to those groups', async () => {
    for (const based_on of ['color', 'size', 'age']) await type.link(green, [blue, red], { based_on });

    await type.remove(green, [blue], { based_on: 'color' });
    await type.abolish(green, { based_on: 'size' });
    expect(await type.groupsOf(red)).toMatchObject([
      { based_on: 'color', models: [green, red] },
      { based_on: 'age', models: [green, blue, red] },
    ]);

    expect((await shop.admin.delete(type.path(green, 'link-groups'))).status).toBe(204);
    expect(await type.storedGroups()).toEqual([]);
  });

  test('a deleted model leaves its groups, and those that link nothing go', async () => {
    const [user] = await users(1);
    await type.link(user, [green, blue], { based_on: 'stays' });
    await type.link(user, [green], { based_on: 'pair' });
    await type.link(user, [green, blue], { one_way: true });

    await ok(shop.admin.delete(`/api/users/${user.id}`));

    expect(await type.groupsOf(green)).toMatchObject([{ based_on: 'stays', models: [green, blue] }]);
    expect(await type.storedGroups()).toHaveLength(1);
  });
});

describe('races', () => {
  test('linking from both ends at once makes one group', async () => {
    const answers = await atOnce(20, (n) =>
      shop.admin.post(type.path(n % 2 ? green : blue), { models: [n % 2 ? blue : green] }),
    );

    expect(statusCounts(answers)).toEqual({ 201: 20 });
    expect(await type.storedGroups()).toHaveLength(1);
    expect(await type.linksOf(green)).toEqual([blue]);
  });

  test('many models linked to one base at once join one group', async () => {
    await atOnce(20, () => type.link(green, [outside()]));

    expect((await type.groupsOf(green)).map(({ models }) => models.length)).toEqual([21]);
  });

  test('members that are deleted at once, while being linked, leave no group behind', async () => {
    for (let round = 0; round < 5; round++) {
      const members = await users(4);
      await type.link(green, members);

      const answers = await atOnce(8, (n) =>
        n % 2
          ? shop.admin.delete(`/api/users/${members[n >> 1].id}`)
          : shop.admin.post(type.path(outside()), { models: [members[n >> 1]] }),
      );

      expect(answers.filter(({ status }) => ![201, 204, 422].includes(status))).toEqual([]);
      expect(await type.storedGroups()).toEqual([]);
    }
  });
});

describe('who may do what', () => {
  test('only admins change links, even on a model of the caller', async () => {
    const customer = await shop.customer();
    const body = { models: [green] };

    await refused(shop.guest.post(type.path(blue), body), 401, 'token_required');
    await refused(customer.post(type.path(ME), body), 403, 'forbidden');
    await refused(customer.post(`${type.path(ME)}/remove`, body), 403, 'forbidden');
    await refused(customer.delete(type.path(ME, 'link-groups')), 403, 'forbidden');
  });

  test('a customer sees neither other users nor outside records', async () => {
    const [client, other] = [await shop.customer(), await shop.customer()];

    const { data } = await type.link(userOf(client), [userOf(other), green]);

    expect(data[0].model).toEqual({ ...other.user, name: null });
    expect(await type.linksOf(ME, { client })).toEqual([]);
    expect(await type.groupsOf(ME, { client })).toEqual([]);
    await refused(client.get(type.path(userOf(other))), 403, 'forbidden');
    await refused(client.get(type.path(green, 'link-groups')), 403, 'forbidden');
    await refused(shop.guest.get(type.path(green)), 401, 'token_required');
  });
});

test('bad references are refused by name, and link nothing', async () => {
  const [user] = await users(1);
  const post = (body, base = green) => shop.admin.post(type.path(base), body);

  await invalid(post({ models: [blue, green] }), 'models.1.id');
  await invalid(post({ models: [{ ...user, id: user.id.toUpperCase() }] }, user), 'models.0.id');
  await invalid(post({ models: [blue, { type: 'user', id: randomUUID() }] }), 'models.1.id');
  await invalid(post({ models: [{ type: 'user', id: 7 }] }), 'models.0.id');
  await invalid(post({ models: [{ type: 'no type', id: 7 }] }), 'models.0.type');
  await invalid(post({ models: [] }), 'models');
  await invalid(post({ models: Array(1001).fill(blue) }), 'models');
  await invalid(post({ models: [blue], based_on: '?' }), 'based_on');
  await refused(post({ models: [blue] }, { type: 'user', id: randomUUID() }), 404, 'model_not_found');
  await refused(
    shop.admin.post(`${modelPath(green)}/links/nothing`, { models: [blue] }),
    404,
    'link_type_not_found',
  );

  expect(await type.storedGroups()).toEqual([]);
});

test('after any changes, peers are mutual, and what was linked last is linked', async () => {
  const phones = [green, blue, red, black];
  const change = fc.record({
    action: fc.constantFrom('link', 'link', 'link', 'remove', 'abolish'),
    models: fc.shuffledSubarray(phones, { minLength: 2, maxLength: 3 }),
    based_on: fc.constantFrom(undefined, 'color'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 2, maxLength: 6 }), async (changes) => {
      const type = await makeLinkType(shop);
      for (const {
        action,
        models: [base, ...others],
        based_on,
      } of changes) {
        await (action === 'abolish'
          ? type.abolish(base, { based_on })
          : type[action](base, others, { based_on }));
        const links = await type.linksOf(base, { based_on });
        const named = others.filter((other) => links.some(({ id }) => id === other.id));
        expect(named).toEqual(action === 'link' ? others : []);
      }

      const links = await atOnce(phones.length, (n) => type.linksOf(phones[n]));
      const pairs = phones.flatMap((from, n) => links[n].map((to) => [from.id, to.id]));
      expect(pairs.map(String).sort()).toEqual(pairs.map((pair) => String(pair.toReversed())).sort());
      const shown = (await atOnce(phones.length, (n) => type.groupsOf(phones[n]))).flat();
      expect(await type.storedGroups()).toHaveLength(new Set(shown.map(({ id }) => id)).size);
    }),
    { numRuns: 20 },
  );
});
