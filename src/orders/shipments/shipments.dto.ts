import { z } from 'zod';
import { blankable, optionalText } from '../../addresses/index.js';
import { idList, Uuid } from '../../platform/index.js';

const TrackingUrl = z.url({ protocol: /^https?$/, error: 'must be an http or https URL' }).max(2048);

export const NewShipmentDto = z.strictObject({
  items: idList(z.strictObject({ item_id: Uuid, quantity: z.int32().min(1) }))
    .min(1)
    .nullish()
    .describe('All that is left to ship, if not given'),
  carrier: optionalText().optional(),
  tracking_number: optionalText().optional(),
  tracking_url: blankable(TrackingUrl).optional(),
});
export type NewShipmentDto = z.output<typeof NewShipmentDto>;
