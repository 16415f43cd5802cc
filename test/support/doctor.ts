/** Settings in which `holdfast doctor` finds nothing but the unpaid checkout, of which it then only warns. */
export const READY_FOR_THE_PUBLIC = {
  PUBLIC_URL: 'https://api.hotel.example',
  TRUST_PROXY: '127.0.0.1',
  RATE_LIMIT_PER_MINUTE: '1200',
  GUEST_MAX_HELD_DAYS: '90',
  FILES_UPLOADERS: 'staff',
  PAYMENT_METHODS: 'manual',
};
