export default {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testRegex: '\\.test\\.ts$',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '@swc/jest' },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  globalSetup: '<rootDir>/test/support/start-postgres.js',
  globalTeardown: '<rootDir>/test/support/stop-postgres.js',
  setupFiles: ['<rootDir>/test/support/seed-properties.ts'],
  // The servers under test are processes of their own, so a worker mostly waits.
  maxWorkers: '100%',
  workerIdleMemoryLimit: '1GB',
  testTimeout: 120_000,
};
