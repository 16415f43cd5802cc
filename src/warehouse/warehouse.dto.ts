import { z } from 'zod';
import { SignatureQuery } from '../files/index.js';
import { BooleanText } from '../platform/index.js';

/** The parameters that count for every kind of file. */
export const ImageQuery = SignatureQuery.extend({
  download: z
    .union([BooleanText, z.string().trim().max(255)])
    .optional()
    .meta({ description: '1 for a download, or the name to download it under' }),
});
export type ImageQuery = z.output<typeof ImageQuery>;
