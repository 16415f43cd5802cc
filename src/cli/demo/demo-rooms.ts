import {
  type NewProductDto,
  type Product,
  ProductsService,
  RatesService,
  RelationsService,
} from '../../catalog/index.js';
import { FeesService } from '../../totals/index.js';
import type { DemoContext } from './demo-context.js';
import { LODGING } from './demo-terms.js';

export const POOL_SKU = 'DEMO-DOUBLE';
export const DOUBLES = [101, 102, 103, 104, 105, 106, 107, 108];
export const SUITES = [201, 202, 203, 204];

export interface Room {
  readonly id: string;
  readonly poolId: string;
}

export interface DemoRooms {
  readonly double: Product;
  readonly suite: Product;
  readonly room: (number: number) => Room;
}

const HOUSE_RULES = {
  check_in: '15:00',
  check_out: '11:00',
  deposit_percent: 30,
  cancellation: [
    { hours_before: 168, fee_percent: 0 },
    { hours_before: 48, fee_percent: 30 },
  ],
};

/** A dozen rooms in two pools, which cost more at weekends and in a season that begins in three weeks. */
export async function createRooms(demo: DemoContext, categoryId: string): Promise<DemoRooms> {
  const { app } = demo;
  const [products, rates, fees] = [app.get(ProductsService), app.get(RatesService), app.get(FeesService)];
  const rooms = new Map<number, Room>();

  const createPool = async (numbers: number[], cents: number, fields: NewProductDto): Promise<Product> => {
    const shared = { tax_category: LODGING, category_ids: [categoryId] };
    const price = demo.money(cents);
    const pool = await products.create({ type: 'pool', reassign: true, price, ...shared, ...fields });
    for (const number of numbers) {
      const names = { name: `Room ${number}`, sku: `DEMO-${number}` };
      const { id } = await products.create({
        type: 'booking',
        state: 'retired',
        stock: 1,
        ...shared,
        ...names,
      });
      await app.get(RelationsService).add(pool.id, { type: 'single', product_ids: [id] });
      rooms.set(number, { id, poolId: pool.id });
    }
    await rates.create(pool.id, { weekdays: [5, 6], unit_amount: price + demo.money(2500), priority: 0 });
    const season = { from: demo.date(21), until: demo.date(49) };
    await rates.create(pool.id, { ...season, unit_amount: price + demo.money(4000), priority: 1 });
    const nightly = { per_unit: true, per_guest: true };
    await fees.create(pool.id, {
      name: 'City tax',
      amount: demo.money(250),
      ...nightly,
      tax_category: 'exempt',
    });
    return pool;
  };

  const double = await createPool(DOUBLES, 12000, {
    name: 'Double room',
    sku: POOL_SKU,
    excerpt: 'A quiet room for two, with a wide bed and a window on the hills.',
    description:
      'Larch floors, linen sheets and a walk-in shower, on the garden side of the house. Breakfast is included, and is served on the terrace when the weather allows.',
    booking: { ...HOUSE_RULES, max_guests: 2 },
  });
  const suite = await createPool(SUITES, 20000, {
    name: 'Lake suite',
    sku: 'DEMO-SUITE',
    excerpt: 'Two rooms and a balcony right above the water, for up to four.',
    description:
      'A bedroom, a sitting room with a sofa bed, and a balcony that has the sun until it sets. Breakfast and the use of our rowing boat are included. The shortest stay is two nights.',
    booking: { ...HOUSE_RULES, max_guests: 4, min_units: 2 },
  });
  await fees.create(suite.id, { name: 'Final cleaning', amount: demo.money(3500) });
  const thirdAndFourth = { per_unit: true, per_guest: true, after_guests: 2 };
  await fees.create(suite.id, { name: 'Extra bed', amount: demo.money(2000), ...thirdAndFourth });

  const room = (number: number): Room => {
    const found = rooms.get(number);
    if (!found) throw new Error(`The inn has no room ${number}.`);
    return found;
  };
  return { double, suite, room };
}
