import { createRequire } from 'node:module';

/** Node loads the application's thousands of files much sooner by `require` than by `import`, which awaits each one. */
export function preloadApplication(): void {
  createRequire(import.meta.url)('../app.module.js');
}
