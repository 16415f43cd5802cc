import { Landmark } from 'lucide-react';
import type { ReactNode } from 'react';
import { shop } from '../../../api/shop';
import { countryName } from '../../../format/countries';
import { addDays, formatDate } from '../../../format/time';
import { dotted } from '../../../format/words';
import type { Column } from '../../layout/data-table';
import { TwoLines } from '../../layout/two-lines';
import { type TaxRate, useTaxRates } from '../../lookups/tax-rates';
import { Footnote, Setting } from '../records/footnote';
import { RecordsPage } from '../records/records-page';
import { percent } from './percent';
import { TaxEditor } from './tax-editor';

function scopeOf({
  country_code: country,
  region,
  postal_prefix: prefix,
  layer,
  from,
  until,
}: TaxRate): string {
  return dotted(
    country ? countryName(country) : 'Everywhere',
    region,
    prefix && `postal codes ${prefix}…`,
    layer > 1 && `layer ${layer}`,
    from && `from ${formatDate(from)}`,
    until && `through ${formatDate(addDays(until, -1))}`,
  );
}

const COLUMNS: Column<TaxRate>[] = [
  { header: 'Name', cell: (rate) => <TwoLines below={scopeOf(rate)}>{rate.name}</TwoLines> },
  { header: 'Tax category', cell: ({ category }) => category },
  { header: 'Rate', align: 'right', cell: (rate) => percent(rate.percent) },
];

export function TaxesPage(): ReactNode {
  const { country_code: country, prices_include_tax: isIncluded } = shop();
  return (
    <RecordsPage
      title="Taxes"
      description="Bookings are taxed where the shop is, and goods where they go."
      noun="tax rate"
      empty={{
        icon: Landmark,
        title: 'No tax is charged',
        children: 'Add the rates that apply to you. Your tax office or adviser can say which those are.',
      }}
      list={useTaxRates()}
      columns={COLUMNS}
      Editor={TaxEditor}
    >
      <Footnote>
        {country
          ? `The shop is in ${countryName(country)}.`
          : 'The shop names no country, so only rates for everywhere apply to bookings.'}{' '}
        {isIncluded ? 'Prices have the tax in them.' : 'Tax is added to the prices.'} To change that, set{' '}
        <Setting>SHOP_COUNTRY</Setting> or <Setting>SHOP_PRICES_INCLUDE_TAX</Setting> in the server's
        environment.
      </Footnote>
    </RecordsPage>
  );
}
