import { z } from 'zod';
import { type Dates, datesOf, type Sellable } from '../catalog/index.js';
import { type Meta, MomentText, validate } from '../platform/index.js';
import type { AddItemDto } from './cart.dto.js';

const DatedParameters = z.looseObject({ from: MomentText.nullish(), until: MomentText.nullish() });

/** A booking's dates may come among its parameters. On goods, one called "from" may well be the sender of a gift. */
export function datesAndParameters(
  { isDated }: Sellable,
  item: Pick<AddItemDto, 'from' | 'until' | 'parameters'>,
): { dates: Dates | null; parameters: Meta } {
  const given = item.parameters ?? {};
  if (!isDated) return { dates: datesOf(item), parameters: given };
  const { from, until, ...parameters } = validate(DatedParameters, given, 'parameters');
  return { dates: datesOf({ from: item.from ?? from, until: item.until ?? until }), parameters };
}
