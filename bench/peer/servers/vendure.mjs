// Vendure with its defaults, one process, no worker. With the argument "seed" it fills the database and exits.
import { AssetServerPlugin } from '@vendure/asset-server-plugin';
import vendure from '@vendure/core';
import { HOST, PRODUCTS, SCARCE, data, port, range, sql } from '../harness.mjs';

const seeding = process.argv[2] === 'seed';
const app = await vendure.bootstrap({
  apiOptions: { hostname: HOST, port: port(10) },
  authOptions: {
    tokenMethod: 'bearer',
    superadminCredentials: { identifier: 'bench', password: process.env.PEER_PASSWORD },
  },
  dbConnectionOptions: {
    type: 'postgres',
    host: HOST,
    port: port(0),
    username: 'bench',
    database: 'vendure',
    synchronize: seeding,
    extra: { idleTimeoutMillis: 0 }, // or the pool would close while another target is measured
  },
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  assetOptions: { uploadMaxFileSize: 256 * 2 ** 20 }, // the default is 20 MiB
  importExportOptions: { importAssetsDir: data() },
  logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
  plugins: [
    AssetServerPlugin.init({ route: 'assets', assetUploadDir: data('vendure-assets') }),
    vendure.DefaultSearchPlugin.init({ indexStockStatus: true }),
  ],
});

if (seeding) {
  const ctx = () => app.get(vendure.RequestContextService).create({ apiType: 'admin' });
  await app.get(vendure.Populator).populateInitialData({
    defaultLanguage: 'en',
    defaultZone: 'Home',
    countries: [{ code: 'US', name: 'United States', zone: 'Home' }],
    taxRates: [{ name: 'Standard', percentage: 20 }],
    shippingMethods: [{ name: 'Post', price: 500 }],
    paymentMethods: [
      {
        name: 'Dummy',
        handler: {
          code: vendure.dummyPaymentHandler.code,
          arguments: [{ name: 'automaticSettle', value: 'true' }],
        },
      },
    ],
    collections: [],
  });
  const csv = [
    'name,slug,description,assets,facets,optionGroups,optionValues,sku,price,taxCategory,stockOnHand,trackInventory,variantAssets,variantFacets',
    ...range(PRODUCTS + SCARCE).map(
      (n) =>
        `Product ${n},product-${n},About product ${n},${n % 2 ? '' : 'photo.jpg'},,,,SKU${n},${10 + (n % 90)},Standard,${n > PRODUCTS ? 5 : 1e6},true,,`,
    ),
  ].join('\n');
  let progress;
  await app
    .get(vendure.Importer)
    .parseAndImport(csv, await ctx())
    .forEach((step) => (progress = step));
  if (progress.errors.length) throw new Error(progress.errors.join('\n'));

  await sql('vendure', 'ANALYZE');
  const queue = app.get(vendure.ConfigService).jobQueueOptions.jobQueueStrategy;
  queue.pollInterval = 1; // the import queues one indexing job per product; the default takes five a second
  await app.get(vendure.JobQueueService).start();
  const job = await app.get(vendure.SearchService).reindex(await ctx());
  while (!(await queue.findOne(job.id)).isSettled) await new Promise((wake) => setTimeout(wake, 500));
  process.exit(0);
}
