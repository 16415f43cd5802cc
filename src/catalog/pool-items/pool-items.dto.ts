import { z } from 'zod';
import { line } from '../../platform/index.js';

const MAX_NEW_ITEMS = 500;

export const NewPoolItemsDto = z.strictObject({ names: z.array(line()).min(1).max(MAX_NEW_ITEMS) });
export type NewPoolItemsDto = z.output<typeof NewPoolItemsDto>;
