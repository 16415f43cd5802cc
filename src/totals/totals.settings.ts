import { z } from 'zod';
import { CountryCode } from '../addresses/index.js';
import { BooleanText, line, settingsGroup } from '../platform/index.js';

export class TotalsSettings extends settingsGroup(
  z.object({
    SHOP_COUNTRY: CountryCode.optional(),
    SHOP_REGION: line().optional(),
    SHOP_POSTAL_CODE: line(32).optional(),
    SHOP_PRICES_INCLUDE_TAX: BooleanText.default(false),
  }),
) {}
