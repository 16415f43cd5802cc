import { DiscountsService, ShippingMethodsService, TaxRatesService } from '../../totals/index.js';
import type { DemoContext } from './demo-context.js';

export const DISCOUNT_CODE = 'LAKE10';
export const LODGING = 'lodging';

export type ShippingMethodIds = Record<'parcel' | 'pickup', string>;

/** Tax, a code and shipping. None of them names a country, so they apply wherever the shop is. */
export async function createTerms(demo: DemoContext): Promise<ShippingMethodIds> {
  const [taxes, shipping] = [demo.app.get(TaxRatesService), demo.app.get(ShippingMethodsService)];
  await taxes.create({ name: 'VAT 20%', percent: 20 });
  await taxes.create({ name: 'VAT 10%', percent: 10, category: LODGING });
  await demo.app
    .get(DiscountsService)
    .create({ name: 'Friends of the inn', code: DISCOUNT_CODE, type: 'percent', value: 10 });

  const parcel = await shipping.create({
    name: 'Parcel',
    rates: [{ up_to_weight: 2, amount: demo.money(590) }, { amount: demo.money(990) }],
    free_from: demo.money(10000),
  });
  const pickup = await shipping.create({
    name: 'Pick up at the inn',
    is_pickup: true,
    rates: [{ amount: 0 }],
  });
  return { parcel: parcel.id, pickup: pickup.id };
}
