import { Module } from '@nestjs/common';
import { AvailabilityController } from '../bookings/availability.controller.js';
import { AvailabilityService } from '../bookings/availability.service.js';
import { Blackout } from '../bookings/blackout.entity.js';
import { BlackoutsController } from '../bookings/blackouts.controller.js';
import { BlackoutsService } from '../bookings/blackouts.service.js';
import { OccupancyService } from '../bookings/occupancy.service.js';
import { QuotesService } from '../bookings/quotes.service.js';
import { RatesController } from '../bookings/rates.controller.js';
import { RatesService } from '../bookings/rates.service.js';
import { SeasonalRate } from '../bookings/seasonal-rate.entity.js';
import { PoolsController } from '../pools/pools.controller.js';
import { PoolsService } from '../pools/pools.service.js';
import { ProductChecks } from '../pools/product-checks.js';
import { Reassigner } from '../pools/reassigner.js';
import { ClaimExpiryJob } from './claims/claim-expiry.job.js';
import { ClaimGuard } from './claims/claim-guard.js';
import { ClaimList } from './claims/claim-list.js';
import { ClaimsController } from './claims/claims.controller.js';
import { HoldReleaseService } from './claims/hold-release.service.js';
import { ManualClaimsService } from './claims/manual-claims.service.js';
import { LedgerController } from './ledger/ledger.controller.js';
import { Ledger } from './ledger/ledger.js';
import { OffersService } from './planning/offers.service.js';
import { Planner } from './planning/planner.js';
import { StockAudit } from './stock-audit.js';
import { StockService } from './stock.service.js';
import { StockSettings } from './stock.settings.js';

const services = [StockService, ClaimGuard, OffersService, Planner, QuotesService, AvailabilityService];

/** The half of the catalogue that knows what is free: the ledger, claims, bookings and pools. */
@Module({
  controllers: [
    LedgerController,
    ClaimsController,
    AvailabilityController,
    RatesController,
    BlackoutsController,
    PoolsController,
  ],
  providers: [
    ...services,
    StockSettings,
    Ledger,
    Reassigner,
    ClaimList,
    ManualClaimsService,
    HoldReleaseService,
    ClaimExpiryJob,
    StockAudit,
    RatesService,
    BlackoutsService,
    PoolsService,
    ProductChecks,
    OccupancyService,
  ],
  exports: services,
})
export class StockModule {
  static readonly entities = [SeasonalRate, Blackout];
  static readonly settings = [StockSettings];
}
