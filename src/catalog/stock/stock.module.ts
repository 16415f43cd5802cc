import { Module } from '@nestjs/common';
import { ClaimExpiryJob } from './claims/claim-expiry.job.js';
import { ClaimGuard } from './claims/claim-guard.js';
import { Ledger } from './ledger/ledger.js';
import { LedgerController } from './ledger/ledger.controller.js';
import { SnapshotReader } from './snapshots/snapshot-reader.js';
import { StockAudit } from './stock-audit.js';
import { StockService } from './stock.service.js';
import { StockSettings } from './stock.settings.js';

const services = [StockService, ClaimGuard, SnapshotReader];

/** The ledger and the claims, and their only writer. */
@Module({
  controllers: [LedgerController],
  providers: [...services, StockSettings, Ledger, ClaimExpiryJob, StockAudit],
  exports: services,
})
export class StockModule {}
