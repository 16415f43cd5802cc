import { z } from 'zod';

const Period = z.string().describe('A date, or a month such as 2031-01');

export const SalesRow = z
  .object({
    period: Period.optional(),
    product_id: z
      .string()
      .nullable()
      .optional()
      .describe('Null for shipping and money, which belong to no product'),
    name: z.string().nullable().optional(),
    currency: z.string(),
    orders: z.int().describe('Those confirmed, less those cancelled'),
    net: z.int().describe('Products and their fees, after discounts and without tax'),
    tax: z.int(),
    discounts: z.int(),
    shipping: z.int().describe('Without tax'),
    cancellation_fees: z.int(),
    total: z.int().describe('net, tax, shipping and cancellation_fees together'),
    paid: z.int(),
    refunded: z.int(),
    sku: z
      .string()
      .nullable()
      .optional()
      .describe("The product's today, which tells variants of one name apart"),
  })
  .meta({ id: 'SalesRow' });
export type SalesRow = z.output<typeof SalesRow>;

export const TaxRow = z
  .object({ name: z.string(), percent: z.number(), currency: z.string(), base: z.int(), tax: z.int() })
  .meta({ id: 'TaxRow' });
export type TaxRow = z.output<typeof TaxRow>;

export const OccupancyRow = z
  .object({
    period: Period,
    currency: z.string().describe('Each currency has a row, with the same available and sold'),
    available: z.int().describe('Unit-nights that were not closed'),
    sold: z.int().describe('Unit-nights that were booked, with or without an order'),
    occupancy: z.number().describe('sold over available, from 0 to 1'),
    charged: z.int().describe('Unit-nights that orders in this currency pay for'),
    revenue: z.int().describe('For these nights, after discounts, and with neither tax nor fees'),
    adr: z.int().describe('revenue over charged'),
    revpar: z.int().describe('revenue over available'),
  })
  .meta({ id: 'OccupancyRow' });
export type OccupancyRow = z.output<typeof OccupancyRow>;
