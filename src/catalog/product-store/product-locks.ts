import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { Database, RestartTransaction, statement } from '../../platform/index.js';
import { noSuchProduct } from '../stock/snapshots/snapshot-reader.js';
import { type LockedProducts, StockService } from '../stock/stock.service.js';
import { type Product, ProductEntity } from './product.entity.js';

const mastersOf = statement<[ids: string[]], { id: string }>(
  'SELECT master_id AS id FROM products WHERE id = ANY($1::uuid[]) AND master_id IS NOT NULL',
);

/** Products that can't change, or be claimed, until the transaction ends. */
export class ProductsForUpdate {
  constructor(
    readonly snapshot: LockedProducts,
    private readonly products: ReadonlyMap<string, Product>,
  ) {}

  find(id: string): Product | undefined {
    return this.products.get(id);
  }

  get(id: string): Product {
    const product = this.find(id);
    if (!product) throw noSuchProduct(id);
    return product;
  }
}

/** Every change to a product takes the stock lock, and a variant's takes its master's too. */
@Injectable()
export class ProductLocks {
  constructor(
    private readonly db: Database,
    private readonly stock: StockService,
  ) {}

  async one(id: string): Promise<Product> {
    return (await this.take([id])).get(id);
  }

  /** `kin` finds the other products concerned. They may change during the wait, so it is asked twice. */
  async take(
    ids: string[],
    kin: () => Promise<string[]> = () => Promise.resolve([]),
  ): Promise<ProductsForUpdate> {
    const concerned = async (): Promise<string[]> => {
      const named = [...ids, ...(await kin())];
      return [...named, ...(await this.db.query(mastersOf, named)).map(({ id }) => id)];
    };
    const locked = new Set(await concerned());
    const snapshot = await this.stock.lock([...locked]);
    if (!(await concerned()).every((id) => locked.has(id))) throw new RestartTransaction();
    const products = await this.db.repository(ProductEntity).findBy({ id: In([...locked]) });
    return new ProductsForUpdate(snapshot, new Map(products.map((product) => [product.id, product])));
  }
}
