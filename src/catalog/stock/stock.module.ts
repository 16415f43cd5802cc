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
import { Reassigner } from '../pools/reassigner.js';
import { ClaimExpiryJob } from './claim-expiry.job.js';
import { ClaimGuard } from './claim-guard.js';
import { ClaimList } from './claim-list.js';
import { ClaimsController } from './claims.controller.js';
import { LedgerController } from './ledger.controller.js';
import { Ledger } from './ledger.js';
import { ManualClaimsService } from './manual-claims.service.js';
import { OffersService } from './offers.service.js';
import { Planner } from './planner.js';
import { ProductFinder } from './product-finder.js';
import { StockAudit } from './stock-audit.js';
import { StockService } from './stock.service.js';
import { StockSettings } from './stock.settings.js';

const services = [
  StockService,
  ClaimGuard,
  OffersService,
  Planner,
  QuotesService,
  AvailabilityService,
  ManualClaimsService,
];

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
    ClaimExpiryJob,
    StockAudit,
    RatesService,
    BlackoutsService,
    PoolsService,
    OccupancyService,
    ProductFinder,
  ],
  exports: services,
})
export class StockModule {
  static readonly entities = [SeasonalRate, Blackout];
  static readonly settings = [StockSettings];
}
