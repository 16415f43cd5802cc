import { createRequire } from 'node:module';

const NEST = ['@nestjs/common', '@nestjs/core'];
const ours = createRequire(import.meta.url);

/**
 * Nest knows its providers and exceptions by their classes, so another copy's are strangers to it.
 * If the file at `url` would import another copy, this names the packages and versions that it needs instead.
 */
export function secondCopyOfNest(url: string): string | undefined {
  const theirs = createRequire(url);
  const isDoubled = (name: string): boolean => {
    try {
      return theirs.resolve(name) !== ours.resolve(name);
    } catch {
      // A module needn't import Nest, and if it does and can't, its import says so.
      return false;
    }
  };
  if (!NEST.some(isDoubled)) return undefined;
  return NEST.map((name) => `${name}@${(ours(`${name}/package.json`) as { version: string }).version}`).join(
    ' ',
  );
}
