import { Anchor, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { byId, queries } from '../../../api/client';
import { messageOf } from '../../../api/problems';
import type { Schema } from '../../../api/types';
import { formatNumber } from '../../../format/words';
import { Notice } from '../../../ui/notice';
import { pathOf, type Product } from '../parts/product';
import type { Tab } from './tabs';

type Finding = Schema<'ProductValidation'>['errors'][number];

/** The tabs on which a finding may be mended, by its code. The first that the product has is linked. */
const REMEDIES: [code: RegExp, paths: string[]][] = [
  [/no_price$/, ['prices']],
  [/^rates_without_check_in$/, ['rules']],
  [/^(no_items|mixed_item_types|item_)/, ['rooms', 'bundle', 'prices']],
  [/stock/, ['variants', 'stock']],
];

/** What the API says of its own fields, as the console calls them. */
const WORDS: [RegExp, string][] = [
  [/Set booking\.check_in and booking\.check_out\.$/, 'Set a check-in and a check-out time.'],
  [/has a max_guests of (\d+),/, 'has a guest limit of $1,'],
  [/has no items\.$/, 'has no rooms or units yet, so nobody can book it.'],
  [/doesn't manage its stock/, "doesn't count its stock"],
  [/is hidden or has no master/, 'is a draft, inactive, or a variant of nothing'],
];

interface Props {
  product: Product;
  tabs: Tab[];
  pools: Product[];
}

/** What keeps the product from being booked or sold as its owner expects. It shows above every tab. */
export function Findings({ product, tabs, pools }: Props): ReactNode {
  const { data, error } = queries.useQuery('get', '/api/products/{id}/validation', byId(product.id));
  if (!data)
    return error && <Notice tone="warning">Its set-up couldn't be checked. {messageOf(error)}</Notice>;

  // A room that is booked through its pool alone needs no price of its own.
  const isPricedByPool = pools.length > 0 && product.state !== 'active' && product.state !== 'unlisted';
  const errors = data.errors.filter(({ code }) => !(isPricedByPool && code === 'no_price'));
  const notice = (tone: 'bad' | 'warning', findings: Finding[]): ReactNode =>
    findings.length > 0 && (
      <Notice tone={tone}>
        <Stack gap={4}>
          {[...new Set(findings.map(({ code }) => code))].map((code) => (
            <Line
              key={code}
              product={product}
              tab={remedyOf(code, tabs)}
              alike={findings.filter((it) => it.code === code)}
            />
          ))}
        </Stack>
      </Notice>
    );
  return (
    <>
      {notice('bad', errors)}
      {notice('warning', data.warnings)}
    </>
  );
}

function remedyOf(code: string, tabs: Tab[]): Tab | undefined {
  const [, paths = []] = REMEDIES.find(([pattern]) => pattern.test(code)) ?? [];
  return paths.flatMap((path) => tabs.filter((tab) => tab.path === path))[0];
}

/** Twenty rooms with one fault take one line, which opens to show them all. */
function Line({
  product,
  tab,
  alike,
}: {
  product: Product;
  tab: Tab | undefined;
  alike: Finding[];
}): ReactNode {
  const [first, ...rest] = alike.map(({ message }) =>
    WORDS.reduce((text, words) => text.replace(...words), message),
  );
  return (
    <div>
      {first}{' '}
      {tab && (
        <Anchor component={Link} to={pathOf(product, tab.path)} inherit c="inherit" underline="always">
          Go to {tab.label.toLowerCase()}
        </Anchor>
      )}
      {rest.length > 0 && (
        <details>
          <summary>{formatNumber(rest.length)} more like this</summary>
          {rest.map((message, place) => (
            <div key={place}>{message}</div>
          ))}
        </details>
      )}
    </div>
  );
}
