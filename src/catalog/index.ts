export { QuoteQuery, SlotsQuery } from './bookings/availability/availability.dto.js';
export {
  PriceRangeView,
  DateText,
  ReasonView,
  reasonView,
  UnitCount,
  unitCount,
} from './bookings/availability/availability.view.js';
export { dateSpan } from './bookings/availability/calendar.js';
export {
  type Occupancy,
  type OccupancyRow,
  OccupancyService,
} from './bookings/availability/occupancy.service.js';
export { type Slot, SlotsService } from './bookings/availability/slots.service.js';
export {
  type StoredTiming,
  type Timing,
  timingIn,
  TimingView,
  timingView,
} from './bookings/availability/timing.js';
export { type Usage, UsageReader } from './bookings/availability/usage-reader.js';
export { ChannelClaims } from './bookings/channels/channel-claims.js';
export { ClosedPeriods } from './bookings/channels/closed-periods.js';
export { Listings, type LockedListing } from './bookings/channels/listings.js';
export type { DeskAction } from './bookings/claims/attendance.js';
export { AttendanceService, noSuchBooking } from './bookings/claims/attendance.service.js';
export { ClaimMovesService, GuestMoved } from './bookings/claims/claim-moves.service.js';
export { ManualClaimsService } from './bookings/claims/manual-claims.service.js';
export { ClaimPlacement, requireItemOf } from './bookings/planning/claim-placement.js';
export { type Dates, datesOf } from './bookings/planning/dates.js';
export { type ClaimedLot, LineStock } from './bookings/planning/line-stock.js';
export { hasBegun, stayBegun } from './bookings/planning/rescheduling.js';
export { Planner } from './bookings/planning/planner.js';
export { type NextUnit, type Quote, QuotesService, stayFor } from './bookings/planning/quotes.service.js';
export {
  guestsRefusal,
  limitRefusal,
  saleRefusal,
  shortage,
  totalTooLarge,
} from './bookings/planning/refusals.js';
export { BlackoutsService } from './bookings/seasons/blackouts.service.js';
export { BookingsRetimed } from './bookings/seasons/bookings-retimed.js';
export { RetimingService } from './bookings/seasons/retiming.service.js';
export { RatesService } from './bookings/seasons/rates.service.js';
export { PoolsService } from './bookings/set-up/pools.service.js';
export { BulkWriter, type PoolItem } from './bulk/bulk-writer.js';
export { eachField } from './bulk/product-fields.js';
export { CatalogModule } from './catalog.module.js';
export { NewCategoryDto } from './categories/categories.dto.js';
export { CategoriesService } from './categories/categories.service.js';
export { changedPrice, type PriceGroup, priceGroup } from './prices/price-rules.js';
export { PricesService } from './prices/prices.service.js';
export { labelOf, type Product } from './product-store/product.entity.js';
export { ProductFinder } from './products/product-finder.js';
export { blankProduct, canHaveStock, changedProduct } from './products/product-rules.js';
export { ProductViews } from './products/product-views.js';
export { ProductView } from './products/product.view.js';
export { Dimension, NewProductDto, ProductChanges } from './products/products.dto.js';
export { isBundle, joinPrice } from './products/products.queries.js';
export { ProductsService } from './products/products.service.js';
export { type Relation, relationFault, typeFault } from './products/structure/relation-rules.js';
export { structureAround } from './products/structure/structure.queries.js';
export { checkSiblings, type Sibling } from './products/structure/variant-rules.js';
export { TaxCategories, TaxCategoriesAsked } from './products/tax-categories.js';
export { NewPropertyDto } from './properties/properties.dto.js';
export { PropertiesService } from './properties/properties.service.js';
export { RelationList } from './relations/relation-list.js';
export { RelationsService } from './relations/relations.service.js';
export { type Demand, meanRegularPrice, sumOf } from './rules/allocation.js';
export type { AvailabilitySnapshot } from './rules/availability-snapshot.js';
export { CancellationPolicy } from './rules/payment-terms.js';
export { overlaps, type Period } from './rules/period.js';
export { BOOKING_UNITS, isHidden, type ProductType } from './rules/product-kinds.js';
export {
  PROPERTY_TYPES,
  propertySetKey,
  type PropertyType,
  type PropertyTypes,
  PropertyValue,
  type PropertyValues,
} from './rules/property-rules.js';
export { changedDates } from './rules/season-dates.js';
export {
  isUsablePart,
  itemsOf,
  lookupIdsOf,
  type Part,
  type ProductSnapshot,
  type Sellable,
} from './rules/sellable.js';
export {
  type BookingRules,
  dateAt,
  dayNumber,
  isByDate,
  periodOfDates,
  resolvePeriod,
  type Stay,
  stayOf,
  Units,
} from './rules/stay.js';
export type { PriceRun } from './rules/tariff.js';
export { unitCostsOn } from './rules/unit-costs.js';
export { EXEMPT, requireTaxCategory, STANDARD, TaxCategory } from './rules/tax-category.js';
export { ClaimExpiryJob } from './stock/claims/claim-expiry.job.js';
export { ClaimGuard } from './stock/claims/claim-guard.js';
export { type Claim, claimedItems } from './stock/claims/claim.js';
export { claimView } from './stock/claims/claims.view.js';
export { type Hold, holdOf, holdsOfLine } from './stock/claims/hold.js';
export { bookedDuring, hasLapsed, inHouse, liveAt, peakClaimed, unended } from './stock/claims/liveness.js';
export { BOOKING_STATUSES, type BookingStatus, bookingStatusAt, staysIn } from './stock/claims/stays.js';
export { AdjustmentDto, MAX_ADJUSTMENT, type NewAdjustment } from './stock/ledger/ledger.dto.js';
export { stockEntryView } from './stock/ledger/ledger.view.js';
export { SHOP_HAS_TERMS, timingOf } from './stock/snapshots/sellables.queries.js';
export {
  requireBookable,
  requireSellable,
  SnapshotReader,
  visibleSellable,
} from './stock/snapshots/snapshot-reader.js';
export { StockAudit } from './stock/stock-audit.js';
export { ClaimsExpired, ClaimsReassigned, RoomMayBeFree, StockChanged } from './stock/stock.events.js';
export { type Handover, type LockedProducts, StockService } from './stock/stock.service.js';
export { VariantsService } from './variants/variants.service.js';
