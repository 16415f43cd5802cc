import type { Schema } from '../../../api/types';

export const ROLES: Record<Schema<'User'>['role'], { label: string; may: string }> = {
  staff: { label: 'Staff', may: 'Works with orders, bookings and stock, and sees products and customers.' },
  admin: { label: 'Admin', may: 'Can do everything, including prices, reports, files and settings.' },
  customer: { label: 'Customer', may: "Keeps the account, but can't use the console." },
};
