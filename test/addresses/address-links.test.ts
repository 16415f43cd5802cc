import { randomUUID } from 'node:crypto';
import {
  assignAddress,
  GRAZ,
  linkAddress,
  listed,
  listedIds,
  makeAddress,
  ME,
  modelPath,
  outside,
  userOf,
  VIENNA,
} from '../support/addresses.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop({ SHOP_TIME_ZONE: 'Europe/Vienna' });

const linksOf = (owner, query) => listedIds(shop.admin, `${modelPath(owner)}/addresses`, query);
const assignmentsOf = (model, query) =>
  listedIds(shop.admin, `${modelPath(model)}/address-assignments`, query);

describe('address links', () => {
  test('a model gets a new address, of type other unless told', async () => {
    const company = outside('company');

    const { status, body } = await shop.admin.post(`${modelPath(company)}/addresses`, { address: VIENNA });

    expect(status).toBe(201);
    expect(body).toEqual({
      id: expect.any(String),
      type: 'other',
      label: null,
      is_primary: false,
      active_from: null,
      active_until: null,
      meta: null,
      address: await ok(shop.admin.get(`/api/addresses/${body.address.id}`)),
    });
    expect(await listed(shop.admin, `${modelPath(company)}/addresses`)).toEqual([body]);
    expect(await ok(shop.admin.get(`/api/address-links/${body.id}`))).toEqual(body);
  });

  test('one address serves under every type', async () => {
    const [company, address] = [outside('company'), await makeAddress(shop.admin)];
    const types =
      `home secondary_residence office headquarters branch factory warehouse shipping billing return
      pickup point_of_interest site temporary contact legal other`.split(/\s+/);

    for (const type of types) await linkAddress(shop.admin, company, { address_id: address.id, type });

    const links = await listed(shop.admin, `${modelPath(company)}/addresses`, { limit: 5 });
    expect(links.map((link) => [link.type, link.address.id])).toEqual(
      types.map((type) => [type, address.id]),
    );
    expect(await linksOf(company, { type: 'legal' })).toEqual([links[15].id]);
  });

  test("only the given fields change, and dates are the shop's days", async () => {
    const link = await linkAddress(shop.admin, outside(), {
      label: 'HQ',
      meta: { a: 1 },
      active_from: '2131-01-15',
    });
    const path = `/api/address-links/${link.id}`;

    const changed = await ok(shop.admin.patch(path, { label: null, active_until: '2131-02-01T12:00:00Z' }));

    expect(link.active_from).toBe('2131-01-14T23:00:00.000Z');
    expect(changed).toEqual({ ...link, label: null, active_until: '2131-02-01T12:00:00.000Z' });
    await invalid(shop.admin.patch(path, { active_from: '2131-03-01' }), 'active_from');
    await invalid(shop.admin.patch(path, { active_until: '2131-01-01' }), 'active_until');
    expect(await ok(shop.admin.patch(path, { active_from: null }))).toEqual({
      ...changed,
      active_from: null,
    });
  });

  test('a link is active from its start until just before its end', async () => {
    const owner = outside();
    const periods = [
      {},
      { active_from: '2001-01-01', active_until: '2131-01-01' },
      { active_until: '2001-01-01' },
      { active_from: '2131-01-01' },
    ];
    const ids = [];
    for (const period of periods) ids.push((await linkAddress(shop.admin, owner, period)).id);

    expect(await linksOf(owner, { active: true })).toEqual(ids.slice(0, 2));
    expect(await linksOf(owner, { active: false })).toEqual(ids.slice(2));

    await shop.sql('UPDATE address_links SET active_until = now() WHERE id = $1', [ids[1]]);
    await shop.sql('UPDATE address_links SET active_from = now() WHERE id = $1', [ids[3]]);
    expect(await linksOf(owner, { active: true })).toEqual([ids[0], ids[3]]);
  });

  test.each([
    ['address', {}],
    ['address_id', { address: VIENNA, address_id: randomUUID() }],
    ['address_id', { address_id: 'seven' }],
    ['address.country_code', { address: { country_code: 'ZZ' } }],
    ['address.longitude', { address: { latitude: 1 } }],
    ['type', { address: VIENNA, type: 'castle' }],
    ['active_from', { address: VIENNA, active_from: '2131-02-30' }],
    ['active_until', { address: VIENNA, active_from: '2131-02-01', active_until: '2131-02-01' }],
  ])('a bad %s is refused by name, and leaves no address behind', async (field, body) => {
    const customer = await shop.customer();

    await invalid(customer.post('/api/models/user/me/addresses', body), field);

    expect(await listed(customer, '/api/addresses')).toEqual([]);
  });

  test('the owner and the address must exist', async () => {
    const post = (owner, body = { address: VIENNA }) =>
      shop.admin.post(`/api/models/${owner}/addresses`, body);

    await invalid(post('user/7'), 'id');
    await invalid(post('no%20type/7'), 'type');
    await refused(post(`user/${randomUUID()}`), 404, 'model_not_found');
    await refused(post('job/7', { address_id: randomUUID() }), 404, 'address_not_found');
  });
});

describe('the primary link', () => {
  test('a new one demotes the old one of the same owner and type only', async () => {
    const [owner, other] = [outside(), outside()];
    const old = await linkAddress(shop.admin, owner, { type: 'office', is_primary: true });
    const home = await linkAddress(shop.admin, owner, { type: 'home', is_primary: true });
    const others = await linkAddress(shop.admin, other, { type: 'office', is_primary: true });

    const office = await linkAddress(shop.admin, owner, { type: 'office', is_primary: true });

    expect(await linksOf(owner, { primary: true })).toEqual([home.id, office.id]);
    expect(await linksOf(owner, { primary: false })).toEqual([old.id]);
    expect(await linksOf(other, { primary: true })).toEqual([others.id]);
  });

  test('a primary link that changes its type demotes the one that was there', async () => {
    const owner = outside();
    await linkAddress(shop.admin, owner, { type: 'office', is_primary: true });
    const home = await linkAddress(shop.admin, owner, { type: 'home', is_primary: true });

    await ok(shop.admin.patch(`/api/address-links/${home.id}`, { type: 'office' }));

    expect(await linksOf(owner, { primary: true })).toEqual([home.id]);
  });

  test('racing requests all succeed, and leave one', async () => {
    const owner = outside();
    const link = { address: VIENNA, type: 'shipping', is_primary: true };

    const made = await atOnce(20, () => shop.admin.post(`${modelPath(owner)}/addresses`, link));
    expect(statusCounts(made)).toEqual({ 201: 20 });
    expect(await linksOf(owner, { primary: true })).toHaveLength(1);

    const promoted = await atOnce(20, (n) =>
      shop.admin.patch(`/api/address-links/${made[n].body.id}`, { is_primary: true }),
    );
    expect(statusCounts(promoted)).toEqual({ 200: 20 });
    expect(await linksOf(owner, { primary: true })).toHaveLength(1);
  });
});

describe('assignments', () => {
  test("a customer's office is a job's pickup", async () => {
    const [customer, job] = [await shop.customer(), { type: 'job', id: 4711 }];
    const office = await linkAddress(customer, ME, { type: 'office' });
    const home = await linkAddress(customer, ME, { type: 'home', address: GRAZ });

    const body = { address_link_id: office.id, role: 'pickup', label: 'Back door', meta: { dock: 4 } };
    const pickup = await shop.admin.post('/api/models/job/4711/address-assignments', body);
    const delivery = await assignAddress(shop.admin, job, home, { role: 'delivery' });

    expect(pickup.status).toBe(201);
    expect(pickup.body).toEqual({ id: expect.any(String), ...body, address: office.address });
    expect(await listed(shop.admin, '/api/models/job/4711/address-assignments?role=pickup')).toEqual([
      pickup.body,
    ]);
    expect(await assignmentsOf(job)).toEqual([pickup.body.id, delivery.id]);
  });

  test('an assignment changes its role or its link, and follows its address', async () => {
    const [first, second] = await atOnce(2, () => linkAddress(shop.admin, outside()));
    const path = `/api/address-assignments/${(await assignAddress(shop.admin, outside(), first, { label: 'A' })).id}`;

    await ok(shop.admin.patch(path, { role: 'return', address_link_id: second.id }));
    await ok(shop.admin.patch(`/api/addresses/${second.address.id}`, { street: 'Graben 1' }));

    expect(await ok(shop.admin.patch(path, {}))).toMatchObject({
      role: 'return',
      label: 'A',
      address_link_id: second.id,
      address: { id: second.address.id, street: 'Graben 1' },
    });
  });

  test('an assignment may have no role, or lose it', async () => {
    const [job, link] = [outside(), await linkAddress(shop.admin, outside())];
    const pickup = await assignAddress(shop.admin, job, link);

    const plain = await shop.admin.post(`${modelPath(job)}/address-assignments`, {
      address_link_id: link.id,
    });

    expect(plain).toMatchObject({ status: 201, body: { role: null } });
    expect(await assignmentsOf(job)).toEqual([pickup.id, plain.body.id]);
    expect(await assignmentsOf(job, { role: 'pickup' })).toEqual([pickup.id]);
    const changed = await ok(shop.admin.patch(`/api/address-assignments/${pickup.id}`, { role: null }));
    expect(changed).toEqual({ ...pickup, role: null });
  });

  test("it needs a link that exists, and a role that isn't blank", async () => {
    const post = (body) => shop.admin.post('/api/models/job/1/address-assignments', body);

    await invalid(post({ address_link_id: randomUUID(), role: ' ' }), 'role');
    await invalid(post({ role: 'pickup' }), 'address_link_id');
    await refused(post({ address_link_id: randomUUID(), role: 'pickup' }), 404, 'address_link_not_found');
  });
});

describe('what a deletion removes', () => {
  /** A customer and a company share an address. A job uses each link, and the customer uses the company's. */
  async function sharedOffice() {
    const customer = await shop.customer();
    const own = await linkAddress(customer, ME);
    const companys = await linkAddress(shop.admin, outside('company'), { address_id: own.address.id });
    const paths = {
      address: `/api/addresses/${own.address.id}`,
      customerLink: `/api/address-links/${own.id}`,
      companyLink: `/api/address-links/${companys.id}`,
      jobAtCustomer: `/api/address-assignments/${(await assignAddress(shop.admin, outside(), own)).id}`,
      jobAtCompany: `/api/address-assignments/${(await assignAddress(shop.admin, outside(), companys)).id}`,
      customerAtCompany: `/api/address-assignments/${(await assignAddress(shop.admin, userOf(customer), companys)).id}`,
    };
    async function gone() {
      const answers = await Promise.all(Object.values(paths).map((path) => shop.admin.get(path)));
      return Object.keys(paths).filter((_, n) => answers[n].status === 404);
    }
    return { paths: { ...paths, customer: `/api/users/${customer.user.id}` }, gone };
  }

  test.each([
    ['jobAtCustomer', ['jobAtCustomer']],
    ['customerLink', ['customerLink', 'jobAtCustomer']],
    ['customer', ['customerLink', 'jobAtCustomer', 'customerAtCompany']],
  ])('deleting %s removes %j', async (name, removed) => {
    const { paths, gone } = await sharedOffice();

    expect((await shop.admin.delete(paths[name])).status).toBe(204);

    expect(await gone()).toEqual(removed);
  });

  test("an address's links and assignments don't come back with it", async () => {
    const { paths, gone } = await sharedOffice();
    const hanging = ['customerLink', 'companyLink', 'jobAtCustomer', 'jobAtCompany', 'customerAtCompany'];

    await ok(shop.admin.delete(paths.address));
    expect(await gone()).toEqual(['address', ...hanging]);

    await ok(shop.admin.post(`${paths.address}/restore`));
    expect(await gone()).toEqual(hanging);
  });

  test('no link survives on an address or a user that is deleted at the same time', async () => {
    for (let round = 0; round < 5; round++) {
      const [{ id }, user] = [await makeAddress(shop.admin), userOf(await shop.customer())];

      const answers = await atOnce(12, (n) => {
        if (n === 4) return shop.admin.delete(`/api/addresses/${id}`);
        if (n === 5) return shop.admin.delete(`/api/users/${user.id}`);
        return n % 2
          ? shop.admin.post(`${modelPath(user)}/addresses`, { address: VIENNA })
          : shop.admin.post(`${modelPath(outside())}/addresses`, { address_id: id });
      });

      expect(answers.filter(({ status }) => ![201, 204, 404].includes(status))).toEqual([]);
      const left = await shop.sql('SELECT id FROM address_links WHERE address_id = $1 OR owner_id = $2', [
        id,
        user.id,
      ]);
      expect(left).toEqual([]);
    }
  });
});
