import { availableParallelism } from 'node:os';

export default {
  roots: ['<rootDir>/src', '<rootDir>/test', '<rootDir>/web'],
  testRegex: '\\.test\\.ts$',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.[jt]s$': '@swc/jest' },
  // CommonJS packages require() these ES modules, which Node allows and Jest doesn't.
  transformIgnorePatterns: [
    'node_modules/(?!(.*/)?(path-to-regexp|content-disposition|cookie|set-cookie-parser)/)',
    '/dist/src/',
  ],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  globalSetup: '<rootDir>/test/support/start-postgres.js',
  globalTeardown: '<rootDir>/test/support/stop-postgres.js',
  setupFiles: ['<rootDir>/test/support/seed-properties.ts'],
  reporters: ['default', '<rootDir>/test/support/skipped-browser-tests.js'],
  testSequencer: '<rootDir>/test/support/long-files-first.js',
  // The servers under test are processes of their own, so a worker mostly waits.
  maxWorkers: availableParallelism() + 1,
  workerIdleMemoryLimit: '1GB',
  testTimeout: 120_000,
};
