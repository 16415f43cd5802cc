/** What each module may import, besides `platform`. The arrows point one way. */
const MAY_IMPORT = {
  platform: [],
  accounts: [],
  files: ['accounts'],
  warehouse: ['accounts', 'files'],
  attachments: ['accounts', 'files'],
  addresses: ['accounts'],
  links: ['accounts'],
  catalog: ['accounts', 'files', 'attachments'],
  totals: ['accounts', 'addresses', 'catalog'],
  cart: ['accounts', 'addresses', 'catalog', 'totals'],
  orders: ['accounts', 'catalog', 'totals', 'cart', 'addresses'],
  import: ['accounts', 'files', 'attachments', 'catalog', 'orders'],
  reports: ['accounts', 'catalog', 'totals'],
  calendars: ['accounts', 'catalog'],
  webhooks: ['accounts', 'files', 'catalog', 'orders', 'calendars'],
  mail: ['accounts', 'addresses', 'catalog', 'orders', 'calendars'],
  backup: ['files'],
  pages: ['files', 'totals', 'mail'],
};
const anyModule = `(${Object.keys(MAY_IMPORT).join('|')})`;

export default {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    ...Object.entries(MAY_IMPORT).map(([name, lower]) => ({
      name: `${name}-imports-downward`,
      severity: 'error',
      from: { path: `^src/${name}/` },
      to: { path: '^(src|migrations)/', pathNot: `^src/(${[name, 'platform', ...lower].join('|')})/` },
    })),
    {
      name: 'modules-have-one-door',
      severity: 'error',
      from: { path: '^src/([^/]+)' },
      to: {
        path: `^src/${anyModule}/`,
        pathNot: ['^src/$1/', `^src/${anyModule}/index\\.ts$`, '^src/platform/early\\.ts$'],
      },
    },
    {
      name: 'no-dev-dependencies',
      severity: 'error',
      from: { pathNot: '^web/' },
      to: { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['npm', 'type-only'] },
    },
    {
      name: 'pages-know-only-the-api',
      severity: 'error',
      from: { path: '^web/' },
      to: { path: '^(src|migrations)/' },
    },
    {
      name: 'console-and-guest-pages-stand-apart',
      severity: 'error',
      from: { path: '^web/([^/]+)/' },
      to: { path: '^web/(console|guest)/', pathNot: '^web/$1/' },
    },
  ],
  options: {
    exclude: '\\.test\\.ts$',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
