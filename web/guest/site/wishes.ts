import { isDate } from '../../format/time';
import { useUrlState } from '../../ui/use-url-state';

/** An arrival and a departure. Each is empty until it is chosen. */
export interface Dates {
  from: string;
  until: string;
}

export interface Wishes extends Dates {
  guests: number;
  quantity: number;
}

export const MOST = 999;

export function countIn(text: string): number {
  return Math.min(Math.max(parseInt(text, 10) || 1, 1), MOST);
}

/** What the guest is looking for. It lives in the address, which carries it from the list to a product. */
export function useWishes(): [Wishes, (changes: Partial<Wishes>) => void] {
  const [url, change] = useUrlState('from', 'until', 'guests', 'quantity');
  const from = isDate(url.from) ? url.from : '';
  const until = from && isDate(url.until) && url.until > from ? url.until : '';
  return [
    { from, until, guests: countIn(url.guests), quantity: countIn(url.quantity) },
    (changes) =>
      change(Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, String(value)]))),
  ];
}
