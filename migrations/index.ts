import { Platform1797811200000 } from './1797811200000-platform.js';
import { Accounts1797811201000 } from './1797811201000-accounts.js';
import { Files1797811202000 } from './1797811202000-files.js';
import { Attachments1797811203000 } from './1797811203000-attachments.js';
import { Addresses1797811204000 } from './1797811204000-addresses.js';
import { Links1797811205000 } from './1797811205000-links.js';
import { Catalog1797811206000 } from './1797811206000-catalog.js';
import { Search1797811206500 } from './1797811206500-search.js';
import { Stock1797811207000 } from './1797811207000-stock.js';
import { Cart1797811208000 } from './1797811208000-cart.js';
import { Orders1797811209000 } from './1797811209000-orders.js';
import { Webhooks1797811210000 } from './1797811210000-webhooks.js';
import { Checkpoints1798070400000 } from './1798070400000-checkpoints.js';
import { CartLinesAndHolders1798070400500 } from './1798070400500-cart-lines-and-holders.js';
import { Pictures1798070401000 } from './1798070401000-pictures.js';
import { AddressContacts1798070402000 } from './1798070402000-address-contacts.js';
import { SalesAndPublicLinks1798070403000 } from './1798070403000-sales-and-public-links.js';
import { SearchLanguages1798070404000 } from './1798070404000-search-languages.js';
import { WebhookPauses1798070405000 } from './1798070405000-webhook-pauses.js';
import { LiveClaims1798070406000 } from './1798070406000-live-claims.js';
import { Payments1798070407000 } from './1798070407000-payments.js';
import { TermsOfSale1798070408000 } from './1798070408000-terms-of-sale.js';
import { TotalsAndShipments1798070409000 } from './1798070409000-totals-and-shipments.js';
import { FrontDesk1798070410000 } from './1798070410000-front-desk.js';
import { Balances1798070411000 } from './1798070411000-balances.js';
import { SalesJournal1798070412000 } from './1798070412000-sales-journal.js';
import { Calendars1798070413000 } from './1798070413000-calendars.js';
import { Mail1798070414000 } from './1798070414000-mail.js';
import { Customers1798070415000 } from './1798070415000-customers.js';
import { MovingIn1798070416000 } from './1798070416000-moving-in.js';
import { FailedMessages1798070417000 } from './1798070417000-failed-messages.js';

/** In order. A released migration is never edited: a change to the schema is a new one. */
export const migrations = [
  Platform1797811200000,
  Accounts1797811201000,
  Files1797811202000,
  Attachments1797811203000,
  Addresses1797811204000,
  Links1797811205000,
  Catalog1797811206000,
  Search1797811206500,
  Stock1797811207000,
  Cart1797811208000,
  Orders1797811209000,
  Webhooks1797811210000,
  Checkpoints1798070400000,
  CartLinesAndHolders1798070400500,
  Pictures1798070401000,
  AddressContacts1798070402000,
  SalesAndPublicLinks1798070403000,
  SearchLanguages1798070404000,
  WebhookPauses1798070405000,
  LiveClaims1798070406000,
  Payments1798070407000,
  TermsOfSale1798070408000,
  TotalsAndShipments1798070409000,
  FrontDesk1798070410000,
  Balances1798070411000,
  SalesJournal1798070412000,
  Calendars1798070413000,
  Mail1798070414000,
  Customers1798070415000,
  MovingIn1798070416000,
  FailedMessages1798070417000,
];
