import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';

/** The server sends these as they are, and so compresses nothing itself. */
const gzipped = {
  name: 'gzipped',
  async writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((name) => /\.(js|css)$/.test(name))) {
      const file = path.join(dir, name);
      await writeFile(`${file}.gz`, gzipSync(await readFile(file), { level: 9 }));
    }
  },
};

export default defineConfig({
  // The server fills in where the assets are, and a new nonce for each request.
  base: './',
  html: { cspNonce: '{{nonce}}' },
  plugins: [gzipped],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    // Charts are the largest part, and only the reports load them.
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      input: ['admin.html', 'book.html'].map((name) => path.join(import.meta.dirname, name)),
      // Libraries mark their components for servers that render them.
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    },
  },
});
