import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Database, type Enqueue, EventBus, isProblem, isServer, JobQueue } from '../../platform/index.js';
import { ProductsChanged } from '../product-store/products-changed.js';
import * as queries from './search-index.queries.js';
import { DICTIONARIES, SearchSettings } from './search.settings.js';

const BATCH_SIZE = 500;
/** A small shop is indexed before it serves, and a large one while it does. */
const BATCHES_AT_START = 10;

/**
 * Keeps the listings in step with the products, and indexes again those that another stemmer, or none, has made. Each
 * listing says which it was, so any number of servers can share the work, and a start takes it up wherever it stopped.
 */
@Injectable()
export class SearchIndex implements OnApplicationBootstrap {
  private readonly continueLater: Enqueue<{ afterSeq: number }>;

  constructor(
    private readonly db: Database,
    private readonly settings: SearchSettings,
    private readonly http: HttpAdapterHost,
    jobs: JobQueue,
    events: EventBus,
  ) {
    events.on(ProductsChanged, async ({ ids, extent }) => {
      await db.query(extent === 'prices' ? queries.refreshPrices : queries.refreshListings, ids);
    });
    this.continueLater = jobs.define('rebuild-search-index', ({ afterSeq }) => this.rebuild(afterSeq, 1));
  }

  async onApplicationBootstrap(): Promise<void> {
    // A command or a script may be run without the server's settings, so it keeps to the stored language.
    if (!isServer(this.http)) return;
    await this.adoptLanguage();
    if (await this.db.first(queries.anyOutdated)) await this.rebuild(0, BATCHES_AT_START);
  }

  private async adoptLanguage(): Promise<void> {
    const dictionary = DICTIONARIES[this.settings.SHOP_LANGUAGE];
    if ((await this.db.one(queries.usesDictionary, dictionary)).isUsed) return;
    await this.betweenImports(async () => {
      await this.db.lock('search language');
      await this.db.query(queries.useDictionary, dictionary);
    });
  }

  private async rebuild(afterSeq: number, batches: number): Promise<void> {
    if (batches === 0) return this.continueLater({ afterSeq });
    const last = await this.betweenImports(async () => {
      const listings = await this.db.query(queries.lockOutdated, afterSeq, BATCH_SIZE);
      await this.db.query(
        queries.refreshWords,
        listings.map(({ id }) => id),
      );
      return listings[BATCH_SIZE - 1];
    });
    if (last) await this.rebuild(last.seq, batches - 1);
    else if (afterSeq > 0) await this.db.query(queries.analyzeIndex);
  }

  /**
   * An import holds its locks for long. To wait for one of them with others in hand would hold up every write.
   * No request waits here, so this outlasts the import, however long that takes.
   */
  private async betweenImports<Result>(work: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await this.db.transaction(async () => {
          await this.db.lock('import');
          return work();
        });
      } catch (error) {
        if (!isProblem(error, 'database_busy')) throw error;
      }
    }
  }
}
