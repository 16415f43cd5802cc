import { existsSync, readFileSync } from 'node:fs';

function readVersion(folder: URL): string {
  const manifest = new URL('package.json', folder);
  if (!existsSync(manifest)) return readVersion(new URL('..', folder));
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}

export const VERSION = readVersion(new URL('.', import.meta.url));
