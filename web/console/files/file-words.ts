import type { Schema } from '../../api/types';
import { formatNumber } from '../../format/words';

export type StoredFile = Schema<'File'>;

export const VISIBILITIES = [
  { value: 'public', label: 'Public' },
  { value: 'private', label: 'Private' },
] as const;

export function fullName({ name, extension }: StoredFile): string {
  return extension ? `${name}.${extension}` : name;
}

const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** `5.8 KB`, in 1024s as the API counts. */
export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1);
  return `${formatNumber(bytes / 1024 ** power, { maximumFractionDigits: 1 })} ${UNITS[power] ?? ''}`;
}
