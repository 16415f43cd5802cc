import { ADMIN, ANYONE, ONLY_OWNER, STAFF, USERS } from './audiences.js';

const PASSWORD = 'admin-password';

export const accounts = [
  [ANYONE, 'GET /health/live'],
  [ANYONE, 'GET /health/ready'],
  [ANYONE, 'GET /api/shop'],
  [ADMIN, 'GET /api/doctor'],
  [ADMIN, 'GET /metrics'],
  [ANYONE, 'POST /api/account/register', { email: ':newEmail', password: PASSWORD }],
  [ANYONE, 'POST /api/account/login', { email: ':someoneEmail', password: PASSWORD }],
  [USERS, 'POST /api/account/logout', undefined, { endsSessions: true }],
  [USERS, 'GET /api/account'],
  [
    USERS,
    'PUT /api/account/password',
    { current_password: PASSWORD, password: 'another-password' },
    { endsSessions: true },
  ],
  [USERS, 'POST /api/account/tokens', { name: 'Script', days: 7, current_password: PASSWORD }],
  [USERS, 'GET /api/account/tokens'],
  [ONLY_OWNER, 'DELETE /api/account/tokens/:token'],
  [ADMIN, 'POST /api/users', { email: ':newEmail', password: PASSWORD, role: 'staff' }],
  [STAFF, 'GET /api/users'],
  [STAFF, 'GET /api/users/:owner'],
  [ADMIN, 'PATCH /api/users/:someone', { role: 'admin' }],
  [ADMIN, 'DELETE /api/users/:someone'],
  [STAFF, 'GET /api/staff-names'],
  [STAFF, 'GET /api/customers'],
  [STAFF, 'GET /api/customers/:owner'],
];
