import { Injectable } from '@nestjs/common';

export const SEVERITIES = ['error', 'warning'] as const;

/** Something that stands between a shop and going public. */
export interface Finding {
  readonly code: string;
  /** A warning is for what a shop may have chosen knowingly. */
  readonly severity: (typeof SEVERITIES)[number];
  readonly message: string;
  /** The setting that mends it. Null if no single one does, as for a fault in the shop's data. */
  readonly setting: string | null;
  readonly fix: string;
}

/** What only a request can show. The command has none. */
export interface RequestFacts {
  readonly isFromUntrustedProxy: boolean;
}

type Check = (request: RequestFacts | null) => Iterable<Finding> | Promise<Iterable<Finding>>;

/** Runs the checks that the modules have added. */
@Injectable()
export class Doctor {
  private readonly checks: Check[] = [];

  /** Call it from a constructor. */
  add(check: Check): void {
    this.checks.push(check);
  }

  /** Errors come first. */
  async examine(request: RequestFacts | null = null): Promise<Finding[]> {
    const findings: Finding[] = [];
    for (const check of this.checks) findings.push(...(await check(request)));
    return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
  }
}
