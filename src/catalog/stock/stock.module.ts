import { Module } from '@nestjs/common';
import { AvailabilityController } from '../bookings/availability.controller.js';
import { AvailabilityService } from '../bookings/availability.service.js';
import { QuotesService } from '../bookings/quotes.service.js';
import { ClaimExpiryJob } from './claim-expiry.job.js';
import { ClaimGuard } from './claim-guard.js';
import { ClaimList } from './claim-list.js';
import { ClaimsController } from './claims.controller.js';
import { LedgerController } from './ledger.controller.js';
import { Ledger } from './ledger.js';
import { ManualClaimsService } from './manual-claims.service.js';
import { OffersService } from './offers.service.js';
import { Planner } from './planner.js';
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
  controllers: [LedgerController, ClaimsController, AvailabilityController],
  providers: [...services, StockSettings, Ledger, ClaimList, ClaimExpiryJob, StockAudit],
  exports: services,
})
export class StockModule {
  static readonly entities = [];
  static readonly settings = [StockSettings];
}
