import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

interface Named<Label extends string> {
  /** Without the prefix that all of ours have. */
  readonly name: string;
  readonly help: string;
  /** A label must have few values, and none that a user has written. */
  readonly labelNames?: readonly Label[];
}

type Reading<Label extends string> = Record<Label, string> & { readonly value: number };

const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

/** The figures that `GET /metrics` gives. Modules add theirs from their constructors. */
@Injectable()
export class Metrics {
  private readonly registry = new Registry();
  private readonly refreshes: (() => Promise<void>)[] = [];
  private isProcessWatched = false;

  get contentType(): string {
    return this.registry.contentType;
  }

  counter<Label extends string = never>(named: Named<Label>): Counter<Label> {
    return new Counter(this.configOf(named));
  }

  durations<Label extends string = never>(named: Named<Label>): Histogram<Label> {
    return new Histogram({ ...this.configOf(named), buckets: SECONDS });
  }

  /** It is read anew for each scrape. */
  gauge<Label extends string = never>(
    named: Named<Label>,
    read: () => Reading<NoInfer<Label>>[] | Promise<Reading<NoInfer<Label>>[]>,
  ): void {
    const gauge = new Gauge<string>(this.configOf(named));
    this.refreshes.push(async () => {
      const readings = await read();
      gauge.reset();
      for (const { value, ...labels } of readings) gauge.set(labels, value);
    });
  }

  async text(): Promise<string> {
    if (!this.isProcessWatched) this.watchProcess();
    // In turn, so that a scrape takes one connection, and doesn't count itself among the busy ones.
    for (const refresh of this.refreshes) await refresh();
    return this.registry.metrics();
  }

  /** Watching the event loop and the collector costs a little all the time, so it waits until somebody asks. */
  private watchProcess(): void {
    this.isProcessWatched = true;
    collectDefaultMetrics({ register: this.registry });
    // These gauges have a counter's name, of which `promtool check metrics` complains. Each has a twin by type.
    for (const kind of ['handles', 'requests', 'resources'])
      this.registry.removeSingleMetric(`nodejs_active_${kind}_total`);
  }

  private configOf<Label extends string>(named: Named<Label>): Named<Label> & { registers: Registry[] } {
    return { ...named, name: `holdfast_${named.name}`, registers: [this.registry] };
  }
}
