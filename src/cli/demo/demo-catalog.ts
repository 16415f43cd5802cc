import {
  CategoriesService,
  type NewProductDto,
  type Product,
  ProductsService,
  PropertiesService,
  RelationsService,
  VariantsService,
} from '../../catalog/index.js';
import type { DemoContext } from './demo-context.js';
import { createRooms, type DemoRooms } from './demo-rooms.js';

export type Listed = 'double' | 'suite' | 'bike' | 'shoes' | 'bottle' | 'map' | 'honey' | 'kit';

export interface DemoCatalog extends DemoRooms, Readonly<Record<Listed, Product>> {
  readonly shoeSizes: readonly Product[];
}

const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** A small inn by a lake, which also rents out bikes and sells what walkers need. */
export async function createCatalog(demo: DemoContext): Promise<DemoCatalog> {
  const { app } = demo;
  const category = async (name: string): Promise<string> =>
    (await app.get(CategoriesService).create({ name })).id;
  const [stay, rent, shop] = [await category('Stay'), await category('Rent'), await category('Shop')];
  const create = (categoryId: string, cents: number, fields: NewProductDto): Promise<Product> =>
    app.get(ProductsService).create({ category_ids: [categoryId], price: demo.money(cents), ...fields });

  const rooms = await createRooms(demo, stay);
  const bike = await create(rent, 400, {
    type: 'booking',
    name: 'Rental bike',
    sku: 'DEMO-BIKE',
    excerpt: 'A light touring bike with a basket, a lock and a helmet.',
    description: 'The path around the lake is flat, and takes about two hours with a stop for a swim.',
    stock: 8,
    booking: {
      unit: 'hour',
      max_units: 10,
      buffer_minutes: 15,
      slot_minutes: 30,
      opening_hours: Object.fromEntries(WEEKDAYS.map((day) => [day, [['09:00', '19:00']]])),
      cancellation: [{ hours_before: 2, fee_percent: 0 }],
    },
  });

  await app.get(PropertiesService).create({ name: 'Shoe size', type: 'integer' });
  const shoes = await create(shop, 8900, {
    type: 'variable',
    name: 'Trail shoes',
    excerpt: 'Light, waterproof and sure on wet rock.',
    description: 'The pair that we wear ourselves. They run true to size.',
    weight: 0.8,
  });
  const shoeSizes: Product[] = [];
  for (const size of [38, 39, 40, 41, 42]) {
    const variant = { sku: `DEMO-SHOE-${size}`, stock: 4, properties: { 'shoe-size': size } };
    shoeSizes.push(await app.get(VariantsService).create(shoes.id, variant));
  }
  const bottle = await create(shop, 1900, {
    name: 'Steel bottle',
    sku: 'DEMO-BOTTLE',
    excerpt: 'Keeps tea hot, or spring water cold, all day.',
    description: 'It holds 750 ml, has double walls, and fits the cage on our bikes.',
    weight: 0.35,
    stock: 40,
  });
  const map = await create(shop, 900, {
    name: 'Walking map',
    sku: 'DEMO-MAP',
    excerpt: 'Twelve walks that start at our door.',
    description: 'At 1:25,000, on paper that stands the rain, with every hut and bathing place marked.',
    weight: 0.08,
    stock: 50,
  });
  const honey = await create(shop, 1200, {
    name: 'Meadow honey',
    sku: 'DEMO-HONEY',
    excerpt: 'From the hives behind the orchard.',
    description: 'The honey from our breakfast table, in a jar of 350 g.',
    weight: 0.55,
    stock: 24,
  });
  const kit = await create(shop, 3900, {
    name: 'Walking kit for two',
    sku: 'DEMO-KIT',
    excerpt: 'Two steel bottles and the walking map.',
    description: 'All that a day in the hills needs, for less than its parts cost.',
  });

  const relations = app.get(RelationsService);
  await relations.add(kit.id, {
    type: 'bundle',
    items: [{ product_id: bottle.id, quantity: 2 }, { product_id: map.id }],
  });
  await relations.add(rooms.double.id, { type: 'upsell', product_ids: [rooms.suite.id] });
  await relations.add(rooms.double.id, { type: 'add_on', product_ids: [bike.id, kit.id] });
  return { ...rooms, bike, shoes, shoeSizes, bottle, map, honey, kit };
}
