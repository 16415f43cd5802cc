import { shop } from '../../api/shop';
import { decimalsOf } from '../../format/money';
import { saveFile } from '../../ui/save-file';
import { DIALECTS, shopDialect } from './dialects';

/** A sheet to start from, which imports as it is: goods, a product with variants, and a pool of rooms. */
export function saveSampleSheet(): void {
  const { delimiter, decimal } = DIALECTS[shopDialect()];
  const price = (amount: number): string =>
    amount.toFixed(Math.min(decimalsOf(shop().currency), 2)).replace('.', decimal);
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
  const lines = rows.map((cells) => `${cells.join(delimiter)}\r\n`);
  saveFile(new Blob(['\uFEFF', ...lines], { type: 'text/csv' }), 'sample-products.csv');
}
