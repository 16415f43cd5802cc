import { Module } from '@nestjs/common';
import { AttachmentsModule } from '../attachments/index.js';
import { BookingsModule } from './bookings/bookings.module.js';
import { Blackout } from './bookings/seasons/blackout.entity.js';
import { RestrictionEntity } from './bookings/seasons/restriction.entity.js';
import { SeasonalRate } from './bookings/seasons/seasonal-rate.entity.js';
import { BulkWriter } from './bulk/bulk-writer.js';
import { CategoriesController } from './categories/categories.controller.js';
import { CategoriesService } from './categories/categories.service.js';
import { Category } from './categories/category.entity.js';
import { CategoryModel } from './categories/category.model.js';
import { PoolItemsController } from './pool-items/pool-items.controller.js';
import { PoolItemsService } from './pool-items/pool-items.service.js';
import { Price } from './prices/price.entity.js';
import { PricesController } from './prices/prices.controller.js';
import { PricesService } from './prices/prices.service.js';
import { ShopCurrency } from './prices/shop-currency.js';
import { ProductLocks } from './product-store/product-locks.js';
import { ProductSummaries } from './product-store/product-summaries.js';
import { ProductEntity } from './product-store/product.entity.js';
import { ProductFinder } from './products/product-finder.js';
import { ProductGuard } from './products/product-guard.js';
import { ProductRemoval } from './products/product-removal.js';
import { ProductRows } from './products/product-rows.js';
import { ProductViews } from './products/product-views.js';
import { ProductWriter } from './products/product-writer.js';
import { ProductModel } from './products/product.model.js';
import { ProductsController } from './products/products.controller.js';
import { ProductsService } from './products/products.service.js';
import { TaxCategories } from './products/tax-categories.js';
import { PropertiesController } from './properties/properties.controller.js';
import { PropertiesService } from './properties/properties.service.js';
import { Property } from './properties/property.entity.js';
import { RelationGuard } from './relations/relation-guard.js';
import { RelationList } from './relations/relation-list.js';
import { RelationWriter } from './relations/relation-writer.js';
import { RelationsController } from './relations/relations.controller.js';
import { RelationsService } from './relations/relations.service.js';
import { ListCriteria } from './search/list-criteria.js';
import { ProductList } from './search/product-list.js';
import { ProductListController } from './search/product-list.controller.js';
import { SearchIndex } from './search/search-index.js';
import { SearchSettings } from './search/search.settings.js';
import { Slugs } from './slugs/slugs.js';
import { StockModule } from './stock/stock.module.js';
import { StockSettings } from './stock/stock.settings.js';
import { VariantsController } from './variants/variants.controller.js';
import { VariantsService } from './variants/variants.service.js';
import './catalog.problems.js';

const services = [
  ProductsService,
  ProductViews,
  VariantsService,
  PoolItemsService,
  PricesService,
  RelationsService,
  RelationList,
  CategoriesService,
  PropertiesService,
  TaxCategories,
  BulkWriter,
];
const productChanges = [ProductLocks, ProductGuard, ProductWriter, ProductRemoval, Slugs];
const relationChanges = [RelationGuard, RelationWriter];
const reading = [
  ProductRows,
  ProductSummaries,
  ProductFinder,
  ProductList,
  ListCriteria,
  SearchIndex,
  SearchSettings,
];
const models = [ProductModel, CategoryModel];

@Module({
  imports: [AttachmentsModule, StockModule, BookingsModule],
  controllers: [
    ProductsController,
    ProductListController,
    VariantsController,
    PoolItemsController,
    PricesController,
    RelationsController,
    CategoriesController,
    PropertiesController,
  ],
  providers: [...services, ...productChanges, ...relationChanges, ...reading, ...models, ShopCurrency],
  exports: [StockModule, BookingsModule, ...services],
})
export class CatalogModule {
  static readonly entities = [
    ProductEntity,
    Price,
    Category,
    Property,
    SeasonalRate,
    RestrictionEntity,
    Blackout,
  ];
  static readonly settings = [SearchSettings, StockSettings];
}
