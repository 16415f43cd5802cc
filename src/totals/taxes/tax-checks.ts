import { Injectable } from '@nestjs/common';
import { EXEMPT, STANDARD } from '../../catalog/index.js';
import { Database, Doctor, type Finding, statement } from '../../platform/index.js';
import { TotalsSettings } from '../totals.settings.js';

/** How closely the rates say where they apply, as far as they may be the shop's own. */
const placesOfRates = statement<
  [country: string | null],
  { countries: number; regions: number; prefixes: number }
>(`
  SELECT count(country_code) AS countries, count(region) AS regions, count(postal_prefix) AS prefixes
  FROM tax_rates WHERE $1::text IS NULL OR country_code = $1`);

const categoriesWithoutRates = statement<[], { category: string | null }>(`
  SELECT tax_category AS category FROM products UNION SELECT tax_category FROM fees UNION SELECT tax_category FROM shipping_methods
  EXCEPT (SELECT category FROM tax_rates UNION VALUES ('${STANDARD}'), ('${EXEMPT}'), (NULL)) ORDER BY 1`);

/** A region that ISO 3166-2 lists has a code as well as a name. */
const unlistedRegions = statement<[], { name: string; region: string | null; country: string | null }>(
  'SELECT name, region, country_code AS country FROM tax_rates WHERE cardinality(region_keys) = 1 ORDER BY seq LIMIT 20',
);

/** Finds what would quietly be sold without its tax. */
@Injectable()
export class TaxChecks {
  constructor(
    private readonly db: Database,
    private readonly settings: TotalsSettings,
    doctor: Doctor,
  ) {
    doctor.add(() => this.checkPlace());
    doctor.add(() => this.checkRegions());
    doctor.add(() => this.checkCategories());
  }

  private async checkPlace(): Promise<Finding[]> {
    const { countries, regions, prefixes } = await this.db.one(
      placesOfRates,
      this.settings.SHOP_COUNTRY ?? null,
    );
    const needed = [
      ['SHOP_COUNTRY', countries, 'country'],
      ['SHOP_REGION', regions, 'region'],
      ['SHOP_POSTAL_CODE', prefixes, 'postal code'],
    ] as const;
    return needed
      .filter(([setting, rates]) => rates > 0 && !this.settings[setting])
      .map(([setting, , part]) => ({
        code: 'shop_place_unknown',
        severity: 'warning',
        message: `Some tax rates go by ${part}, and the shop has none. Bookings, pickups and carts with no address miss those rates.`,
        setting,
        fix: `Set ${setting} to the shop's own ${part}.`,
      }));
  }

  private async checkRegions(): Promise<Finding[]> {
    return (await this.db.query(unlistedRegions)).map(({ name, region, country }) => ({
      code: 'tax_region_unknown',
      severity: 'warning',
      message: `The rate ${name} is for "${region}", which is no known region of ${country}. It matches only a state that is spelt just so.`,
      setting: null,
      fix: "Check the rate's country_code, and give its region as an ISO 3166-2 code.",
    }));
  }

  private async checkCategories(): Promise<Finding[]> {
    return (await this.db.query(categoriesWithoutRates)).map(({ category }) => ({
      code: 'tax_category_without_rate',
      severity: 'warning',
      message: `No tax rate has the category "${category}" any more, so what is in it sells without tax.`,
      setting: null,
      fix: 'Add a rate for it, or give its products, fees and shipping methods another category.',
    }));
  }
}
