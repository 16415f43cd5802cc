import { shop } from '../../api/shop';
import { decimalsOf } from '../../format/money';
import { addDays, today } from '../../format/time';
import { saveFile } from '../../ui/save-file';
import { DIALECTS, shopDialect } from './dialects';

function price(amount: number): string {
  return amount
    .toFixed(Math.min(decimalsOf(shop().currency), 2))
    .replace('.', DIALECTS[shopDialect()].decimal);
}

function save(rows: string[][], name: string): void {
  const lines = rows.map((cells) => `${cells.join(DIALECTS[shopDialect()].delimiter)}\r\n`);
  saveFile(new Blob(['\uFEFF', ...lines], { type: 'text/csv' }), name);
}

/** A sheet to start from, which imports as it is: goods, a product with variants, and a pool of rooms. */
export function saveSampleProducts(): void {
  const rows = [
    ['SKU', 'Name', 'Type', 'Price', 'Stock', 'Category', 'Master', 'Pool', 'property:Size:text'],
    ['MUG', 'Sample mug', '', price(12.5), '40', 'Gifts > Kitchen', '', '', ''],
    ['', 'Sample shirt', 'variable', price(25), '', 'Gifts', '', '', ''],
    ['SHIRT-M', '', '', '', '10', '', 'sample-shirt', '', 'M'],
    ['SHIRT-L', '', '', '', '8', '', 'sample-shirt', '', 'L'],
    ['', 'Sample rooms', 'pool', '', '', '', '', '', ''],
    ['ROOM-1', 'Sample room 1', 'booking', price(90), '1', '', '', 'sample-rooms', ''],
    ['ROOM-2', 'Sample room 2', 'booking', price(90), '1', '', '', 'sample-rooms', ''],
  ];
  save(rows, 'sample-products.csv');
}

/** It books the rooms of the sample products. */
export function saveSampleBookings(): void {
  const day = (days: number): string => addDays(today(), days);
  const rows = [
    ['Reference', 'Product', 'From', 'Until', 'Name', 'Email', 'Phone', 'Guests', 'Total', 'Paid'],
    [
      'B-1',
      'Sample rooms',
      day(7),
      day(9),
      'Sample Guest',
      'guest@example.com',
      '',
      '2',
      price(180),
      price(50),
    ],
    ['B-2', 'ROOM-2', day(8), day(9), 'Example Guest', '', '', '1', price(85), ''],
  ];
  save(rows, 'sample-bookings.csv');
}
