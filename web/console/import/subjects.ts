import { BOOKING_FIELDS, PRODUCT_FIELDS } from './fields';
import { saveSampleBookings, saveSampleProducts } from './sample-sheet';

/** What can be imported. */
export const SUBJECTS = {
  products: {
    noun: 'product',
    list: { to: '/products', label: 'Products' },
    fields: PRODUCT_FIELDS,
    saveSample: saveSampleProducts,
    guide: [
      'The product export of Shopify or WooCommerce, as it comes.',
      'Or a row for each product, in an Excel workbook or a CSV file.',
      'Headers such as SKU, Name, Price, Stock and Category. You can match up any others.',
      'A row whose SKU the shop already has changes that product. Any other row adds one.',
      'A column that is missing changes nothing, but an empty cell usually clears its value.',
    ],
  },
  bookings: {
    noun: 'booking',
    list: { to: '/orders', label: 'Orders' },
    fields: BOOKING_FIELDS,
    saveSample: saveSampleBookings,
    guide: [
      'A row for each coming stay that you have sold elsewhere, in an Excel workbook or a CSV file.',
      'Product, From and Until, and if you have them Reference, Name, Email, Phone, Guests, Total and Paid.',
      'The product is a name or a SKU: a kind of room, or one room. The total is all that the guest pays, with tax.',
      'Each row becomes an order, and no email goes out. A row that was imported before adds nothing.',
    ],
  },
};

export type Subject = keyof typeof SUBJECTS;

export const SHOPS = { shopify: 'Shopify', woocommerce: 'WooCommerce' };
