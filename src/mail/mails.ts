import type { ConflictView } from '../calendars/index.js';
import type { OrderView } from '../orders/index.js';

export const TEMPLATES = [
  'order-confirmed',
  'order-amended',
  'order-cancelled',
  'order-refunded',
  'order-shipped',
  'payment-link',
  'arrival-reminder',
  'password-reset',
  'order-lookup',
  'staff-new-order',
  'staff-order-on-hold',
  'staff-calendar-conflict',
  'staff-calendar-failing',
  'test',
] as const;
export type Template = (typeof TEMPLATES)[number];

export type OrderItem = OrderView['items'][number];

/** With its token, from which `manage_url` is made when the mail is. */
export type OwnOrder = OrderView & { readonly access_token: string };

/** What a mail tells of, as that stood when it was queued. It is stored, and templates see it under these names. */
export interface Facts {
  readonly order?: OwnOrder;
  /** Bookings that an amendment has taken out, which leave the guest's calendar. */
  readonly removed_items?: readonly OrderItem[];
  readonly refund?: { readonly amount: number; readonly currency: string };
  readonly shipment?: OrderView['shipments'][number];
  readonly link?: { readonly url: string; readonly amount: number };
  /** After this it is of no use, and isn't sent. */
  readonly expires_at?: string;
  readonly orders?: readonly OwnOrder[];
  readonly user?: { readonly id: string; readonly name: string | null; readonly email: string };
  readonly conflicts?: readonly ConflictView[];
  readonly calendar?: {
    readonly id: string;
    readonly name: string;
    readonly product_name: string;
    readonly last_error: string | null;
    readonly failing_since: string | null;
  };
}

export interface Mail {
  readonly template: Template;
  readonly facts: Facts;
}

export function isForStaff(template: Template): boolean {
  return template.startsWith('staff-');
}
