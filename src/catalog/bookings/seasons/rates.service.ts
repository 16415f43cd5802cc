import { Injectable } from '@nestjs/common';
import {
  type Actor,
  Database,
  invalid,
  inZone,
  type Page,
  type PageQuery,
  paginate,
  PlatformSettings,
  Problem,
} from '../../../platform/index.js';
import { SnapshotReader, requireBookable, visibleSellable } from '../../stock/snapshots/snapshot-reader.js';
import { SeasonalRate } from './seasonal-rate.entity.js';
import type { NewRateDto } from './seasons.dto.js';

@Injectable()
export class RatesService {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly settings: PlatformSettings,
  ) {}

  async create(productId: string, request: NewRateDto): Promise<SeasonalRate> {
    const { rules } = requireBookable(await this.snapshots.read([productId]), productId);
    const [fromDate = null, untilDate = null] = [request.from, request.until].map(
      (moment) => moment && inZone(moment, rules.timeZone).toPlainDate().toString(),
    );
    if (fromDate && untilDate && untilDate <= fromDate)
      throw invalid('until', 'must be a later date than from');

    const rates = this.db.repository(SeasonalRate);
    const rate = rates.create({
      productId,
      fromDate,
      untilDate,
      weekdays: request.weekdays ? [...new Set(request.weekdays)].sort() : null,
      unitAmount: request.unit_amount,
      currency: request.currency ?? this.settings.SHOP_CURRENCY,
      priority: request.priority,
    });
    await rates.insert(rate);
    return rate;
  }

  async list(productId: string, query: PageQuery, actor: Actor | null): Promise<Page<SeasonalRate>> {
    visibleSellable(await this.snapshots.read([productId]), productId, actor);
    return paginate(
      this.db.repository(SeasonalRate).createQueryBuilder('rate').where({ productId }),
      query,
      'oldest first',
    );
  }

  async delete(productId: string, id: string): Promise<void> {
    const { affected } = await this.db.repository(SeasonalRate).delete({ id, productId });
    if (!affected) throw new Problem('rate_not_found', `The product has no rate ${id}.`);
  }
}
