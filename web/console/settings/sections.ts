import type { ComponentType } from 'react';
import { type Permission, useCan } from '../session/account';

interface Section {
  group: string;
  /** Under `/settings`. */
  path: string;
  label: string;
  permission?: Permission;
  load: () => Promise<ComponentType>;
}

export const SECTIONS: Section[] = [
  {
    group: 'Shop',
    path: 'shop',
    label: 'General',
    permission: 'shop.administer',
    load: async () => (await import('./shop/shop-page')).ShopPage,
  },
  {
    group: 'Shop',
    path: 'doctor',
    label: 'Check-up',
    permission: 'shop.administer',
    load: async () => (await import('./shop/doctor-page')).DoctorPage,
  },
  {
    group: 'Selling',
    path: 'taxes',
    label: 'Taxes',
    permission: 'terms.manage',
    load: async () => (await import('./selling/taxes-page')).TaxesPage,
  },
  {
    group: 'Selling',
    path: 'discounts',
    label: 'Discounts',
    permission: 'terms.manage',
    load: async () => (await import('./selling/discounts-page')).DiscountsPage,
  },
  {
    group: 'Selling',
    path: 'shipping',
    label: 'Shipping',
    permission: 'terms.manage',
    load: async () => (await import('./selling/shipping-page')).ShippingPage,
  },
  {
    group: 'Catalogue',
    path: 'categories',
    label: 'Categories',
    permission: 'catalog.write',
    load: async () => (await import('./catalogue/categories-page')).CategoriesPage,
  },
  {
    group: 'Catalogue',
    path: 'properties',
    label: 'Properties',
    permission: 'catalog.write',
    load: async () => (await import('./catalogue/properties-page')).PropertiesPage,
  },
  {
    group: 'Catalogue',
    path: 'link-types',
    label: 'Link types',
    permission: 'links.manage',
    load: async () => (await import('./catalogue/link-types-page')).LinkTypesPage,
  },
  {
    group: 'Access',
    path: 'account',
    label: 'Your account',
    load: async () => (await import('./access/account-page')).AccountPage,
  },
  {
    group: 'Access',
    path: 'staff',
    label: 'Staff',
    permission: 'users.manage',
    load: async () => (await import('./access/staff-page')).StaffPage,
  },
  {
    group: 'Access',
    path: 'tokens',
    label: 'API tokens',
    load: async () => (await import('./access/tokens-page')).TokensPage,
  },
  {
    group: 'Messages',
    path: 'mails',
    label: 'Mails',
    permission: 'mail.manage',
    load: async () => (await import('./messages/mails-page')).MailsPage,
  },
  {
    group: 'Messages',
    path: 'webhooks',
    label: 'Webhooks',
    permission: 'webhooks.manage',
    load: async () => (await import('./messages/webhooks-page')).WebhooksPage,
  },
];

/** The sections that whoever is logged in may use. */
export function useSections(): Section[] {
  const can = useCan();
  return SECTIONS.filter(({ permission }) => !permission || can(permission));
}
