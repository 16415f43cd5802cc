import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { MailSettings } from '../mail/index.js';
import { Access, decimalsOf, Operation, PlatformSettings } from '../platform/index.js';
import { PageUrls } from './page-urls.js';

const ShopView = z
  .object({
    name: z.string(),
    locale: z.string(),
    currency: z.string(),
    time_zone: z.string(),
    currency_decimals: z
      .record(z.string(), z.int())
      .describe("The digits of an amount that lie below a currency's major unit. Any other currency has 2"),
    sends_mail: z.boolean(),
    console_url: z.string().nullable().describe('Null if it is turned off'),
    guest_pages_url: z.string().nullable().describe('Null if they are turned off'),
  })
  .meta({ id: 'Shop' });
type ShopView = z.output<typeof ShopView>;

@ApiTags('Shop')
@Access('tokenless')
@Controller('api/shop')
export class ShopController {
  constructor(
    private readonly settings: PlatformSettings,
    private readonly mail: MailSettings,
    private readonly urls: PageUrls,
  ) {}

  @Get()
  @Operation({ summary: "Read the shop's name, and how it writes money and times", returns: ShopView })
  read(): ShopView {
    const decimals = Intl.supportedValuesOf('currency').map((code) => [code, decimalsOf(code)] as const);
    return {
      name: this.settings.SHOP_NAME,
      locale: this.settings.SHOP_LOCALE,
      currency: this.settings.SHOP_CURRENCY,
      time_zone: this.settings.SHOP_TIME_ZONE,
      currency_decimals: Object.fromEntries(decimals.filter(([, digits]) => digits !== 2)),
      sends_mail: this.mail.SMTP_URL !== undefined,
      console_url: this.urls.console,
      guest_pages_url: this.urls.guestPages,
    };
  }
}
