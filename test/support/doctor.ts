/** Settings in which `holdfast doctor` finds nothing. Stripe is never called. */
export const READY_FOR_THE_PUBLIC = {
  PUBLIC_URL: 'https://api.hotel.example',
  TRUST_PROXY: '127.0.0.1',
  RATE_LIMIT_PER_MINUTE: '1200',
  GUEST_MAX_HELD_DAYS: '90',
  FILES_UPLOADERS: 'staff',
  STRIPE_SECRET_KEY: 'sk_live_sample',
  STRIPE_WEBHOOK_SECRET: 'whsec_sample',
  STRIPE_API_URL: 'http://127.0.0.1:9',
};
