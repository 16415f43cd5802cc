import { camelCased, invalid, toDate } from '../../platform/index.js';
import type { AddressLink } from './address-link.entity.js';
import type { UpdateAddressLinkDto } from './address-links.dto.js';

/** What a link says, apart from whose it is and where it leads. */
export type Terms = Pick<AddressLink, 'type' | 'label' | 'isPrimary' | 'activeFrom' | 'activeUntil' | 'meta'>;

export const DEFAULT_TERMS: Terms = {
  type: 'other',
  label: null,
  isPrimary: false,
  activeFrom: null,
  activeUntil: null,
  meta: null,
};

/** The period is checked as it will stand, since a change may give only one of its ends. */
export function changedTerms(old: Terms, changes: UpdateAddressLinkDto, timeZone: string): Terms {
  const { active_from: from, active_until: until, ...others } = changes;
  const activeFrom = from === undefined ? old.activeFrom : from && toDate(from, timeZone);
  const activeUntil = until === undefined ? old.activeUntil : until && toDate(until, timeZone);
  if (activeFrom && activeUntil && activeUntil <= activeFrom) {
    throw until
      ? invalid('active_until', 'must be after active_from')
      : invalid('active_from', 'must be before active_until');
  }
  const { type, label, isPrimary, meta } = { ...old, ...camelCased(others) };
  return { type, label, isPrimary, activeFrom, activeUntil, meta };
}
