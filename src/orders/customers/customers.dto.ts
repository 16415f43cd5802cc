import type { z } from 'zod';
import { PageQuery } from '../../platform/index.js';
import { SearchText } from '../orders.dto.js';

export const CustomerQuery = PageQuery.extend({ q: SearchText.optional() });
export type CustomerQuery = z.output<typeof CustomerQuery>;
