import { ADMIN, ANYONE, STAFF } from './audiences.js';

export const mail = [
  [ANYONE, 'POST /api/account/password-reset', { email: ':someoneEmail' }],
  [ANYONE, 'PUT /api/account/password-reset', { token: ':resetToken', password: 'another-password' }],
  [ANYONE, 'POST /api/orders/lookup', { email: ':someoneEmail' }],
  [ADMIN, 'GET /api/emails'],
  [ADMIN, 'GET /api/emails/preview/order-confirmed'],
  [ADMIN, 'GET /api/emails/:email'],
  [ADMIN, 'POST /api/emails/:email/resend'],
];

export const calendars = [
  [ADMIN, 'POST /api/products/:openRoom/calendars', { name: 'Channel', import_url: ':url' }],
  [ADMIN, 'GET /api/products/:openRoom/calendars'],
  [ADMIN, 'GET /api/calendars'],
  [ADMIN, 'GET /api/calendars/:calendar'],
  [ADMIN, 'PATCH /api/calendars/:calendar', { name: 'Renamed' }],
  [ADMIN, 'DELETE /api/calendars/:calendar'],
  [ADMIN, 'POST /api/calendars/:calendar/sync'],
  [ADMIN, 'POST /api/calendars/:calendar/replace-export-url'],
  [ANYONE, 'GET /api/calendar-feeds/:exportToken/calendar.ics'],
  [STAFF, 'GET /api/calendar-conflicts'],
];
