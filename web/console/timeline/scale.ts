import { addDays, addMinutes, type Clock, type Instant, instantOf } from '../../format/time';

/** A stretch of the timeline, in columns from its left edge. */
export interface Span {
  start: number;
  end: number;
}

/** A day's column stands for its night, which a guest who leaves before this share of the day doesn't take. */
const CHECK_OUT_BY = 0.6;

/** The timeline's columns: days from a date on, or the hours of that date. They go by each product's own clock. */
export class Scale {
  private readonly edges = new Map<string, number[]>();

  constructor(
    readonly unit: Clock['unit'],
    readonly date: string,
    readonly length: number,
  ) {}

  get lastDate(): string {
    return this.unit === 'day' ? addDays(this.date, this.length - 1) : this.date;
  }

  /** The date or the local time at a place. */
  localAt(place: number): string {
    return this.shift(this.unit === 'day' ? this.date : `${this.date}T00:00`, place);
  }

  shift(local: string, columns: number): string {
    return this.unit === 'day' ? addDays(local, columns) : addMinutes(local, Math.round(columns * 60));
  }

  /** An instant that is out of sight gets a place just beyond the edge. */
  placeOf(instant: Instant, zone: string): number {
    const [time, edges] = [new Date(instant).getTime(), this.edgesIn(zone)];
    const next = edges.findIndex((edge) => edge > time);
    const [left, right] = [edges[next - 1], edges[next]];
    if (left === undefined || right === undefined) return next === 0 ? -1 : this.length + 1;
    return next - 1 + (time - left) / (right - left);
  }

  spanOf(from: Instant, until: Instant | null, zone: string): Span {
    const [start, end] = [this.placeOf(from, zone), until === null ? Infinity : this.placeOf(until, zone)];
    if (this.unit === 'hour') return { start, end: Math.max(end, start + 0.25) };
    return { start: Math.floor(start), end: Math.max(Math.ceil(end - CHECK_OUT_BY), Math.floor(start) + 1) };
  }

  shows({ start, end }: Span): boolean {
    return end > 0 && start < this.length;
  }

  /** Columns differ in length where the clocks change. */
  private edgesIn(zone: string): number[] {
    const edges =
      this.edges.get(zone) ??
      Array.from({ length: this.length + 1 }, (_, place) => instantOf(this.localAt(place), zone));
    this.edges.set(zone, edges);
    return edges;
  }
}
