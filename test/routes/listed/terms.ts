import { ADMIN, STAFF } from './audiences.js';

const fiveRoutes = (path, name, body, readers = ADMIN) => [
  [ADMIN, `POST ${path}`, body],
  [readers, `GET ${path}`],
  [readers, `GET ${path}/:${name}`],
  [ADMIN, `PATCH ${path}/:${name}`, { name: 'Renamed' }],
  [ADMIN, `DELETE ${path}/:${name}`],
];

// None of them bears on another sample's cart, whose total must not change.
export const terms = [
  ...fiveRoutes(
    '/api/products/:productWithFee/fees',
    'fee',
    {
      name: 'Fee',
      amount: 1,
      per_unit: true,
      per_guest: true,
    },
    STAFF,
  ),
  ...fiveRoutes('/api/discounts', 'discount', {
    name: 'Sale',
    type: 'percent',
    value: 10,
    code: ':newName',
    is_active: false,
  }),
  ...fiveRoutes('/api/shipping-methods', 'shippingMethod', {
    name: 'Post',
    rates: [{ up_to_weight: 1, amount: 1 }],
  }),
  ...fiveRoutes('/api/tax-rates', 'taxRate', {
    name: 'Tax',
    percent: 5,
    category: ':newName',
    country_code: 'AQ',
  }),
];
