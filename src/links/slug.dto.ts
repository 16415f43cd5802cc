import { z } from 'zod';
import { slugOf } from '../platform/index.js';

const WELL_FORMED = /^[\p{L}\p{N}][\p{L}\p{N}\p{M}_-]*$/u;

/** A slug stays as it is, and other text becomes one: `Shoe size` gives `shoe-size`. */
export const Slug = z
  .string()
  .trim()
  .toLowerCase()
  .normalize()
  .max(255)
  .overwrite((text) => (WELL_FORMED.test(text) ? text : slugOf(text)))
  .refine((slug) => slug !== '', 'must be a slug, such as color or x-mas');
