import type { INestApplicationContext } from '@nestjs/common';
import {
  CategoriesService,
  type NewProductDto,
  type Product,
  ProductsService,
  PropertiesService,
  RatesService,
  RelationsService,
  VariantsService,
} from '../../catalog/index.js';

export const POOL_SKU = 'DEMO-DOUBLE';

export type DemoCatalog = Record<'rooms' | 'suite' | 'bike' | 'shoes' | 'bottle' | 'map' | 'kit', Product>;

/** A small hotel by a lake, which also rents out bikes and sells what walkers need. */
export async function createDemoCatalog(app: INestApplicationContext): Promise<DemoCatalog> {
  const relations = app.get(RelationsService);
  const inCategory = async (name: string): Promise<(fields: NewProductDto) => Promise<Product>> => {
    const { id } = await app.get(CategoriesService).create({ name });
    return (fields) => app.get(ProductsService).create({ category_ids: [id], ...fields });
  };
  const [stay, rent, shop] = [await inCategory('Stay'), await inCategory('Rent'), await inCategory('Shop')];

  const rooms = await stay({
    type: 'pool',
    name: 'Double room',
    sku: POOL_SKU,
    price: 12000,
    reassign: true,
  });
  for (const number of [101, 102, 103, 104, 105]) {
    const room = await stay({
      type: 'booking',
      name: `Room ${number}`,
      sku: `DEMO-${number}`,
      state: 'retired',
      stock: 1,
    });
    await relations.add(rooms.id, { type: 'single', product_ids: [room.id] });
  }
  await app.get(RatesService).create(rooms.id, { weekdays: [5, 6], unit_amount: 14500, priority: 0 });
  const suite = await stay({
    type: 'booking',
    name: 'Lake suite',
    sku: 'DEMO-SUITE',
    price: 20000,
    stock: 2,
    booking: { min_units: 2 },
  });
  const bike = await rent({
    type: 'booking',
    name: 'Rental bike',
    sku: 'DEMO-BIKE',
    price: 400,
    stock: 8,
    booking: { unit: 'hour', buffer_minutes: 15 },
  });

  await app.get(PropertiesService).create({ name: 'Shoe size', type: 'integer' });
  const shoes = await shop({ type: 'variable', name: 'Trail shoes', price: 8900 });
  for (const size of [38, 39, 40, 41, 42]) {
    await app
      .get(VariantsService)
      .create(shoes.id, { sku: `DEMO-SHOE-${size}`, stock: 4, properties: { 'shoe-size': size } });
  }
  const bottle = await shop({ name: 'Steel bottle', sku: 'DEMO-BOTTLE', price: 1900, stock: 30 });
  const map = await shop({ name: 'Walking map', sku: 'DEMO-MAP', price: 900, stock: 50 });
  const kit = await shop({ name: 'Walking kit for two', sku: 'DEMO-KIT', price: 3900 });

  await relations.add(kit.id, {
    type: 'bundle',
    items: [{ product_id: bottle.id, quantity: 2 }, { product_id: map.id }],
  });
  await relations.add(rooms.id, { type: 'upsell', product_ids: [suite.id] });
  await relations.add(rooms.id, { type: 'add_on', product_ids: [bike.id, kit.id] });
  return { rooms, suite, bike, shoes, bottle, map, kit };
}
