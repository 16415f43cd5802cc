import type { ReactNode } from 'react';
import { shop } from '../../../api/shop';
import { money } from '../../../format/money';
import { formatDate, today } from '../../../format/time';
import { dotted } from '../../../format/words';
import { Section } from '../../../ui/section';
import { type Column, DataTable } from '../../layout/data-table';
import { Page } from '../../layout/page';
import { TwoLines } from '../../layout/two-lines';
import { Footnote, Setting } from '../records/footnote';

interface Row {
  label: string;
  value: string;
  variable: string;
  example?: string;
}

const NOT_SET = 'Not set';

const COLUMNS: Column<Row>[] = [
  { header: 'Setting', cell: ({ label }) => label },
  { header: 'Value', cell: ({ value, example }) => <TwoLines below={example}>{value}</TwoLines> },
  { header: 'Set with', cell: ({ variable }) => <Setting>{variable}</Setting> },
];

export function ShopPage(): ReactNode {
  const { name, address, phone, email, currency, time_zone: zone, locale, sends_mail: sendsMail } = shop();
  const rows = [
    { label: 'Name', value: name, variable: 'SHOP_NAME' },
    { label: 'Address', value: address ?? NOT_SET, variable: 'SHOP_ADDRESS' },
    { label: 'Phone', value: phone ?? NOT_SET, variable: 'SHOP_PHONE' },
    { label: 'Email', value: email ?? NOT_SET, variable: 'SHOP_EMAIL' },
    { label: 'Currency', value: currency, variable: 'SHOP_CURRENCY' },
    { label: 'Time zone', value: zone, variable: 'SHOP_TIME_ZONE' },
    {
      label: 'Locale',
      value: locale,
      variable: 'SHOP_LOCALE',
      example: dotted(money(129_950), formatDate(today())),
    },
    { label: 'Mail', value: sendsMail ? 'On' : 'Off', variable: 'SMTP_URL' },
  ];
  return (
    <Page
      title="General"
      description="The shop's name, how guests reach it, and how it writes money and times."
    >
      <Section flush>
        <DataTable rows={rows} columns={COLUMNS} empty={null} />
      </Section>
      <Footnote>
        These are set in the server's environment, or in its <Setting>.env</Setting> file. Restart the server
        after changing one.
      </Footnote>
    </Page>
  );
}
