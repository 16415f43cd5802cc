import { z } from 'zod';
import { Email, MESSAGE_STATUSES, oneOf, PageQuery, Uuid } from '../platform/index.js';
import { TEMPLATES } from './mails.js';

export const EmailQuery = PageQuery.extend({
  status: oneOf(MESSAGE_STATUSES).optional(),
  template: oneOf(TEMPLATES).optional(),
  to: Email.optional(),
  order_id: Uuid.optional(),
});
export type EmailQuery = z.output<typeof EmailQuery>;

export const PreviewQuery = z.object({ part: oneOf(['html', 'text', 'subject']).default('html') });
export type PreviewQuery = z.output<typeof PreviewQuery>;

export const AddressDto = z.strictObject({ email: Email });
export type AddressDto = z.output<typeof AddressDto>;

export const MailTestDto = z.strictObject({ address: Email, template: oneOf(TEMPLATES).default('test') });
export type MailTestDto = z.output<typeof MailTestDto>;
