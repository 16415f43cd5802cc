import { Injectable } from '@nestjs/common';
import { EventBus } from '../../platform/index.js';
import { EXEMPT, requireTaxCategory, STANDARD } from '../rules/tax-category.js';

/** Asks which categories the tax rates name. Listeners add them to `names`. */
export class TaxCategoriesAsked {
  readonly names = new Set([STANDARD, EXEMPT]);
}

@Injectable()
export class TaxCategories {
  constructor(private readonly events: EventBus) {}

  async all(): Promise<string[]> {
    const asked = new TaxCategoriesAsked();
    await this.events.emit(asked);
    return [...asked.names];
  }

  /** Throws a 422 if something is given a category that doesn't exist. */
  async check(category: string | null, before: string | null = null): Promise<void> {
    if (category !== before) requireTaxCategory(category, before, await this.all());
  }
}
