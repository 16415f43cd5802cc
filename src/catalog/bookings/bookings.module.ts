import { Module } from '@nestjs/common';
import { ItemClearer } from '../pools/item-clearer.js';
import { Reassigner } from '../pools/reassigner.js';
import { StockModule } from '../stock/stock.module.js';
import { AvailabilityController } from './availability/availability.controller.js';
import { AvailabilityService } from './availability/availability.service.js';
import { OccupancyService } from './availability/occupancy.service.js';
import { SlotsService } from './availability/slots.service.js';
import { UsageReader } from './availability/usage-reader.js';
import { ChannelClaims } from './channels/channel-claims.js';
import { ClosedPeriods } from './channels/closed-periods.js';
import { Listings } from './channels/listings.js';
import { StayAttempts } from './channels/stay-attempts.js';
import { CartHolds } from './claims/cart-holds.js';
import { AttendanceService } from './claims/attendance.service.js';
import { ClaimMovesService } from './claims/claim-moves.service.js';
import { ClaimList } from './claims/claim-list.js';
import { ClaimsController } from './claims/claims.controller.js';
import { HoldReleaseService } from './claims/hold-release.service.js';
import { ManualClaimsService } from './claims/manual-claims.service.js';
import { StayLocks } from './claims/stay-locks.js';
import { ClaimPlacement } from './planning/claim-placement.js';
import { LineStock } from './planning/line-stock.js';
import { Planner } from './planning/planner.js';
import { QuotesService } from './planning/quotes.service.js';
import { BlackoutsController } from './seasons/blackouts.controller.js';
import { BlackoutsService } from './seasons/blackouts.service.js';
import { DailyPricesController } from './seasons/daily-prices.controller.js';
import { DailyPricesService } from './seasons/daily-prices.service.js';
import { RatesController } from './seasons/rates.controller.js';
import { RatesService } from './seasons/rates.service.js';
import { RestrictionsController } from './seasons/restrictions.controller.js';
import { RestrictionsService } from './seasons/restrictions.service.js';
import { RetimingService } from './seasons/retiming.service.js';
import { SeasonStore } from './seasons/season-store.js';
import { PoolsController } from './set-up/pools.controller.js';
import { PoolsService } from './set-up/pools.service.js';
import { ProductChecks } from './set-up/product-checks.js';

const services = [
  Planner,
  LineStock,
  QuotesService,
  AvailabilityService,
  SlotsService,
  UsageReader,
  ClaimPlacement,
  AttendanceService,
  RetimingService,
  Listings,
  ChannelClaims,
  ClosedPeriods,
];

/** What can be had, and for how much. */
@Module({
  imports: [StockModule],
  controllers: [
    ClaimsController,
    AvailabilityController,
    RatesController,
    DailyPricesController,
    RestrictionsController,
    BlackoutsController,
    PoolsController,
  ],
  providers: [
    ...services,
    Reassigner,
    ItemClearer,
    ClaimList,
    ManualClaimsService,
    ClaimMovesService,
    StayLocks,
    CartHolds,
    HoldReleaseService,
    StayAttempts,
    SeasonStore,
    RatesService,
    DailyPricesService,
    RestrictionsService,
    BlackoutsService,
    PoolsService,
    ProductChecks,
    OccupancyService,
  ],
  exports: services,
})
export class BookingsModule {}
