import { parseFileName } from '../content/file-name.js';

export interface SkuName {
  readonly sku: string;
  readonly order: number;
}

/** What a file's name may mean, the likelier first: `A-17_2.JPG` is of `A-17_2`, or else the second of `A-17`. */
export function skuNames(filename: string): SkuName[] {
  const { name } = parseFileName(filename);
  const [, sku, number] = /^(.+)_(\d{1,6})$/.exec(name) ?? [];
  return [{ sku: name, order: 0 }, ...(sku ? [{ sku, order: Number(number) }] : [])];
}
