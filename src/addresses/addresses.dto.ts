import { iso31661Alpha2ToAlpha3 } from 'iso-3166/1-a2-to-1-a3.js';
import { z } from 'zod';
import { Meta, numberText, Uuid } from '../platform/index.js';
import { Latitude, Longitude, MISSING_AXIS, missingAxis } from './geo/coordinates.dto.js';

const MAX_ALTITUDE = 100_000;

/** ISO 3166 has assigned Kosovo no code, and this is the one in common use. */
const KOSOVO = 'XK';

export const CountryCode = z
  .string()
  .trim()
  .toUpperCase()
  .refine(
    (code) => code === KOSOVO || Object.hasOwn(iso31661Alpha2ToAlpha3, code),
    'must be an ISO 3166-1 alpha-2 country code, such as AT or GB',
  )
  .meta({ example: 'AT' });

/** A form sends what was left empty as blank text. */
export function blankable<Value, Given>(
  schema: z.ZodType<Value, Given>,
): z.ZodType<Value | null, Given | null> {
  const blankAsNull = (value: Given | null): unknown =>
    typeof value === 'string' && !value.trim() ? null : value;
  return z.preprocess(blankAsNull, schema.nullable());
}

export function optionalText(maxLength = 255): z.ZodType<string | null, string | null> {
  return blankable(z.string().trim().max(maxLength));
}

/** Text such as `B2` or `01067`. A whole number is taken as its digits. */
function designation(maxLength: number): z.ZodType<string | null, string | number | null> {
  return z.preprocess(
    (value: string | number | null) => (Number.isSafeInteger(value) ? String(value) : value),
    optionalText(maxLength),
  );
}

export const UpdateAddressDto = z
  .strictObject({
    name: optionalText(),
    company: optionalText(),
    phone: designation(64),
    street: optionalText(),
    street_extra: optionalText(),
    building: designation(255),
    floor: designation(64),
    room: designation(64),
    postal_code: designation(32),
    city: optionalText(),
    state: optionalText(),
    county: optionalText(),
    country_code: blankable(CountryCode),
    latitude: blankable(Latitude),
    longitude: blankable(Longitude),
    altitude: blankable(numberText(z.number().min(-MAX_ALTITUDE).max(MAX_ALTITUDE))),
    notes: optionalText(5000),
    meta: Meta.nullable(),
  })
  .partial();
export type UpdateAddressDto = z.output<typeof UpdateAddressDto>;

export const NewAddressDto = UpdateAddressDto.superRefine((address, context) => {
  const axis = missingAxis(address);
  if (axis) context.addIssue({ code: 'custom', path: [axis], message: MISSING_AXIS });
});
export type NewAddressDto = z.output<typeof NewAddressDto>;

export const MergeAddressDto = z.strictObject({ duplicate_id: Uuid });
export type MergeAddressDto = z.output<typeof MergeAddressDto>;
