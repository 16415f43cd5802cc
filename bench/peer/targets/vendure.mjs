// Vendure over its Shop and Admin GraphQL APIs. The interface is described in measure.mjs.
import { randomUUID } from 'node:crypto';
import { PRODUCTS, curl, data, exec, launch, port, post, range, send } from '../harness.mjs';

const API = port(10);
process.env.PEER_PASSWORD = randomUUID(); // of the throwaway administrator

// A client with its own session. Throws on GraphQL errors and on Vendure's ErrorResult values.
function session(api, agent) {
  const call = async (query, variables) => {
    const response = await send(API, post(api, { query, variables }, call.auth), agent);
    const token = response.headers['vendure-auth-token'];
    if (token) call.auth = { authorization: `Bearer ${token}` };
    const { data, errors } = JSON.parse(response.body);
    if (errors) throw new Error(errors[0].message);
    const [result] = Object.values(data);
    if (result.errorCode) throw new Error(result.errorCode);
    return result;
  };
  return call;
}
const admin = session('/admin-api');

const ORDER = '{ ... on Order { code state totalQuantity totalWithTax } ... on ErrorResult { errorCode } }';
const ADD = `mutation($id: ID!) { addItemToOrder(productVariantId: $id, quantity: 1) ${ORDER} }`;
const DETAIL =
  'query($slug: String) { product(slug: $slug) { id name slug featuredAsset { id preview } variants { id priceWithTax currencyCode stockLevel } } }';
const LIST =
  'query($skip: Int) { products(options: { take: 20, skip: $skip }) { items { id name slug featuredAsset { id preview } variants { id priceWithTax currencyCode } } } }';
const SEARCH = `query($skip: Int) { search(input: { take: 20, skip: $skip, groupByProduct: true }) {
  items { productId productName slug productAsset { id preview } currencyCode priceWithTax { ... on PriceRange { min max } } } } }`;
const shop = (expect, query, variables) => ({
  port: API,
  expect,
  requests: variables.map((v) => post('/shop-api', { query, variables: v })),
});
const pages = range(50, 0).map((page) => ({ skip: page * 20 }));

async function upload(file, type) {
  const query =
    'mutation($file: Upload!) { createAssets(input: [{ file: $file }]) { ... on Asset { source fileSize } ... on ErrorResult { errorCode } } }';
  const reply = await curl(
    API,
    '/admin-api',
    '-H',
    `authorization: ${admin.auth.authorization}`,
    '--form-string',
    `operations=${JSON.stringify({ query, variables: { file: null } })}`,
    '--form-string',
    'map={"0":["variables.file"]}',
    '-F',
    `0=@${file};type=${type}`,
  );
  const asset = JSON.parse(reply).data?.createAssets[0];
  if (!asset?.source) throw new Error(reply);
  return { bytes: asset.fileSize, port: API, path: new URL(asset.source).pathname };
}

let photo;
const thumbnailRequest = (size, extra = '') => ({
  path: `${photo.path}?w=${size}&h=${size}&format=webp${extra}`,
});

export default {
  seed: () => exec('node', 'servers/vendure.mjs', 'seed'),
  start: () => launch('node', 'servers/vendure.mjs'),
  async prepare() {
    await admin(
      'mutation($p: String!) { login(username: "bench", password: $p) { ... on ErrorResult { errorCode } } }',
      { p: process.env.PEER_PASSWORD },
    );
    photo = await upload(data('photo.jpg'), 'image/jpeg');
  },
  load: {
    detail: shop(
      '"stockLevel":"IN_STOCK"',
      DETAIL,
      range(PRODUCTS).map((n) => ({ slug: `product-${n}` })),
    ),
    list: shop('"priceWithTax":', LIST, pages),
    search: shop('"priceWithTax":{"min":', SEARCH, pages),
    cart: shop(
      '"totalQuantity":1,',
      ADD,
      range(PRODUCTS).map((id) => ({ id })),
    ), // no token: a new session each time
    get thumbnail() {
      return { port: API, expect: 'WEBP', requests: [thumbnailRequest(300)] };
    },
  },
  async checkout(product, agent, beforePayment) {
    const call = session('/shop-api', agent);
    await call(ADD, { id: product });
    await call(
      `mutation($email: String!) { setCustomerForOrder(input: { emailAddress: $email, firstName: "A", lastName: "B" }) ${ORDER} }`,
      { email: `${randomUUID()}@example.test` },
    );
    await call(
      `mutation { setOrderShippingAddress(input: { streetLine1: "1 Main St", city: "Town", postalCode: "10001", countryCode: "US" }) ${ORDER} }`,
    );
    await call(`mutation { setOrderShippingMethod(shippingMethodId: [1]) ${ORDER} }`);
    await call(`mutation { transitionOrderToState(state: "ArrangingPayment") ${ORDER} }`);
    await beforePayment?.();
    const { state } = await call(
      `mutation { addPaymentToOrder(input: { method: "dummy", metadata: {} }) ${ORDER} }`,
    );
    if (state !== 'PaymentSettled') throw new Error(state);
  },
  // Tax and shipping are always in force.
  async withTerms(work) {
    const input = {
      enabled: true,
      translations: [{ languageCode: 'en', name: 'Sale' }],
      conditions: [
        {
          code: 'minimum_order_amount',
          arguments: [
            { name: 'amount', value: '1' },
            { name: 'taxInclusive', value: 'false' },
          ],
        },
      ],
      actions: [{ code: 'order_percentage_discount', arguments: [{ name: 'discount', value: '10' }] }],
    };
    const { id } = await admin(
      'mutation($input: CreatePromotionInput!) { createPromotion(input: $input) { ... on Promotion { id } ... on ErrorResult { errorCode } } }',
      { input },
    );
    // Product 1 costs 11.00, and the tax is 20%.
    const { totalWithTax } = await session('/shop-api')(ADD, { id: 1 });
    if (totalWithTax !== 1188) throw new Error(`The discount is not in force: ${totalWithTax}`);
    await work();
    await admin('mutation($id: ID!) { deletePromotion(id: $id) { result } }', { id });
  },
  stock: async (id) =>
    (
      await admin(
        'query($id: ID!) { productVariant(id: $id) { stockLevels { stockOnHand stockAllocated } } }',
        { id },
      )
    ).stockLevels[0],
  thumbnail: async (size) => (await send(API, thumbnailRequest(size))).body,
  centredThumbnail: async (size) => (await send(API, thumbnailRequest(size, '&fpx=0.5&fpy=0.5'))).body,
  upload,
};
