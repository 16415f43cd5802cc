export { type Dates, datesOf, QuoteQuery } from '../bookings/availability.dto.js';
export { AvailabilityService, type Glance } from '../bookings/availability.service.js';
export { PriceRangeView, QuoteView, quoteView } from '../bookings/availability.view.js';
export { type Occupancy, type OccupancyRow, OccupancyService } from '../bookings/occupancy.service.js';
export { type NextUnit, type Quote, QuotesService, stayFor } from '../bookings/quotes.service.js';
export { RatesService } from '../bookings/rates.service.js';
export { resolvePeriod, type Stay } from '../bookings/stay.js';
export { PoolsService } from '../pools/pools.service.js';
export { isHidden } from '../products/product-kinds.js';
export { type Demand, type Lot, meanRegularPrice, sumOf } from './allocation.js';
export { ClaimExpiryJob } from './claim-expiry.job.js';
export { ClaimGuard } from './claim-guard.js';
export { type Claim, claimedItems, isLive } from './claim.js';
export { busyOf } from './claims-in-the-way.js';
export { ClaimView, claimView } from './claims.view.js';
export { epochMs, type Hold, holdOf, holdsOfLine } from './hold.js';
export { AdjustmentDto, MAX_ADJUSTMENT } from './ledger.dto.js';
export { StockEntryView, stockEntryView } from './ledger.view.js';
export { ManualClaimsService } from './manual-claims.service.js';
export { freeNow } from './occupancy.queries.js';
export { isUsablePart, type Offer, type Part, type Shelf } from './offer.js';
export { noSuchProduct, OffersService, visibleOffer } from './offers.service.js';
export { overlaps } from './period.js';
export { Planner } from './planner.js';
export { ProductFinder } from './product-finder.js';
export { limitRefusal, refusalOf, saleRefusal, shortage, totalTooLarge } from './refusals.js';
export { StockAudit } from './stock-audit.js';
export { ClaimsExpired, ClaimsReassigned, StockChanged } from './stock.events.js';
export { StockModule } from './stock.module.js';
export {
  type Handover,
  type Holder,
  type LockedShelf,
  type SoldLine,
  StockService,
} from './stock.service.js';
export type { Survey } from './survey.js';
