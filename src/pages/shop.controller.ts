import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { ServingSettings } from '../files/index.js';
import { MailSettings } from '../mail/index.js';
import { Access, decimalsOf, Operation, PlatformSettings } from '../platform/index.js';
import { TotalsSettings } from '../totals/index.js';
import { PageUrls } from './page-urls.js';

const ShopView = z
  .object({
    name: z.string(),
    address: z.string().nullable(),
    phone: z.string().nullable(),
    email: z.string().nullable(),
    country_code: z.string().nullable().describe('Where bookings are taxed'),
    prices_include_tax: z.boolean(),
    locale: z.string(),
    currency: z.string(),
    time_zone: z.string(),
    currency_decimals: z
      .record(z.string(), z.int())
      .describe("The digits of an amount that lie below a currency's major unit. Any other currency has 2"),
    sends_mail: z.boolean(),
    files_path: z.string().describe('Where the file routes are: /api/files, unless the shop has moved them'),
    has_public_files: z.boolean().describe("Whether a public file's URL opens without a login"),
    console_url: z.string().nullable().describe('Null if it is turned off'),
    guest_pages_url: z.string().nullable().describe('Null if they are turned off'),
  })
  .meta({ id: 'Shop' });
type ShopView = z.output<typeof ShopView>;

@ApiTags('Shop')
@Access('tokenless')
@Controller('api/shop')
export class ShopController {
  private readonly decimals = Object.fromEntries(
    Intl.supportedValuesOf('currency')
      .map((code) => [code, decimalsOf(code)] as const)
      .filter(([, digits]) => digits !== 2),
  );

  constructor(
    private readonly settings: PlatformSettings,
    private readonly totals: TotalsSettings,
    private readonly mail: MailSettings,
    private readonly files: ServingSettings,
    private readonly urls: PageUrls,
  ) {}

  @Get()
  @Operation({
    summary: "Read the shop's name and contact details, and how it writes money and times",
    returns: ShopView,
  })
  read(): ShopView {
    return {
      name: this.settings.SHOP_NAME,
      address: this.settings.SHOP_ADDRESS ?? null,
      phone: this.settings.SHOP_PHONE ?? null,
      email: this.settings.SHOP_EMAIL ?? null,
      country_code: this.totals.SHOP_COUNTRY ?? null,
      prices_include_tax: this.totals.SHOP_PRICES_INCLUDE_TAX,
      locale: this.settings.SHOP_LOCALE,
      currency: this.settings.SHOP_CURRENCY,
      time_zone: this.settings.SHOP_TIME_ZONE,
      currency_decimals: this.decimals,
      sends_mail: this.mail.SMTP_URL !== undefined,
      files_path: `/${this.files.FILES_ROUTE_PREFIX}`,
      has_public_files: !this.files.FILES_ACCESS_CONTROL && !this.files.WAREHOUSE_REQUIRE_LOGIN,
      console_url: this.urls.console,
      guest_pages_url: this.urls.guestPages,
    };
  }
}
