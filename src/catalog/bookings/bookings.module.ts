import { Module } from '@nestjs/common';
import { Reassigner } from '../pools/reassigner.js';
import { StockModule } from '../stock/stock.module.js';
import { AvailabilityController } from './availability/availability.controller.js';
import { AvailabilityService } from './availability/availability.service.js';
import { OccupancyService } from './availability/occupancy.service.js';
import { ClaimList } from './claims/claim-list.js';
import { ClaimsController } from './claims/claims.controller.js';
import { HoldReleaseService } from './claims/hold-release.service.js';
import { ManualClaimsService } from './claims/manual-claims.service.js';
import { LineStock } from './planning/line-stock.js';
import { Planner } from './planning/planner.js';
import { QuotesService } from './planning/quotes.service.js';
import { BlackoutsController } from './seasons/blackouts.controller.js';
import { BlackoutsService } from './seasons/blackouts.service.js';
import { RatesController } from './seasons/rates.controller.js';
import { RatesService } from './seasons/rates.service.js';
import { PoolsController } from './set-up/pools.controller.js';
import { PoolsService } from './set-up/pools.service.js';
import { ProductChecks } from './set-up/product-checks.js';

const services = [Planner, LineStock, QuotesService, AvailabilityService];

/** What can be had, and for how much. */
@Module({
  imports: [StockModule],
  controllers: [
    ClaimsController,
    AvailabilityController,
    RatesController,
    BlackoutsController,
    PoolsController,
  ],
  providers: [
    ...services,
    Reassigner,
    ClaimList,
    ManualClaimsService,
    HoldReleaseService,
    RatesService,
    BlackoutsService,
    PoolsService,
    ProductChecks,
    OccupancyService,
  ],
  exports: services,
})
export class BookingsModule {}
