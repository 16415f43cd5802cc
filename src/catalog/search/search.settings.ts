import { z } from 'zod';
import { oneOf, settingsGroup } from '../../platform/index.js';

/** The stemmers that every supported PostgreSQL has, by ISO 639-1 code. */
export const DICTIONARIES = {
  ar: 'arabic_stem',
  ca: 'catalan_stem',
  da: 'danish_stem',
  de: 'german_stem',
  el: 'greek_stem',
  en: 'english_stem',
  es: 'spanish_stem',
  eu: 'basque_stem',
  fi: 'finnish_stem',
  fr: 'french_stem',
  ga: 'irish_stem',
  hi: 'hindi_stem',
  hu: 'hungarian_stem',
  hy: 'armenian_stem',
  id: 'indonesian_stem',
  it: 'italian_stem',
  lt: 'lithuanian_stem',
  ne: 'nepali_stem',
  nl: 'dutch_stem',
  no: 'norwegian_stem',
  pt: 'portuguese_stem',
  ro: 'romanian_stem',
  ru: 'russian_stem',
  sr: 'serbian_stem',
  sv: 'swedish_stem',
  ta: 'tamil_stem',
  tr: 'turkish_stem',
  yi: 'yiddish_stem',
  none: 'simple',
} as const;

const LANGUAGES = Object.keys(DICTIONARIES) as (keyof typeof DICTIONARIES)[];

export class SearchSettings extends settingsGroup(
  z.object({ SHOP_LANGUAGE: oneOf(LANGUAGES).default('en') }),
) {}
