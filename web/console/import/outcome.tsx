import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumber } from '../../format/words';
import type { Preview, Report } from './requests';

const NAMED = 10;

/** What an import would do, or has done. */
export function Outcome({ of }: { of: Preview | Report }): ReactNode {
  if (!('format' in of))
    return (
      <Text size="sm" fw={550}>
        {formatNumber(of.created)} new, {formatNumber(of.unchanged)} imported before
      </Text>
    );
  return (
    <>
      <Text size="sm" fw={550}>
        {formatNumber(of.created)} new, {formatNumber(of.updated)} changed, {formatNumber(of.unchanged)}{' '}
        unchanged
      </Text>
      <Names label="New categories" names={of.new_categories} />
      <Names label="New properties" names={of.new_properties} />
    </>
  );
}

function Names({ label, names }: { label: string; names: string[] }): ReactNode {
  return (
    names.length > 0 && (
      <Text size="sm">
        {label}: {names.slice(0, NAMED).join(', ')}
        {names.length > NAMED && ` and ${formatNumber(names.length - NAMED)} more`}
      </Text>
    )
  );
}
