import { z } from 'zod';
import { blankable, optionalText } from '../../addresses/index.js';
import { idList, Uuid, WebUrl } from '../../platform/index.js';
import { Notify } from '../orders.dto.js';

export const NewShipmentDto = z.strictObject({
  items: idList(z.strictObject({ item_id: Uuid, quantity: z.int32().min(1) }))
    .min(1)
    .nullish()
    .describe('All that is left to ship, if not given'),
  carrier: optionalText().optional(),
  tracking_number: optionalText().optional(),
  tracking_url: blankable(WebUrl).optional(),
  notify: Notify,
});
export type NewShipmentDto = z.output<typeof NewShipmentDto>;
