const UNITS = ['B', 'KB', 'MB', 'GB', 'TB', 'PB'];

/** In 1024s, with at most one decimal: 1536 is `1.5 KB`. */
export function humanSize(bytes: number): string {
  const inUnit = (power: number): number => Math.round((bytes / 1024 ** power) * 10) / 10;
  const power = UNITS.findIndex((_, candidate) => inUnit(candidate) < 1024);
  return `${inUnit(power)} ${UNITS[power] ?? ''}`;
}
