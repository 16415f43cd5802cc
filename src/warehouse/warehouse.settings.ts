import { z } from 'zod';
import { integerText, settingsGroup } from '../platform/index.js';
import { MAX_SIDE } from './renditions/rendition-spec.js';

export class RenditionSettings extends settingsGroup(
  z.object({
    WAREHOUSE_SIZE_STEP: integerText(1, MAX_SIDE).default(1),
    WAREHOUSE_RENDERS_PER_MINUTE: integerText(0, 1_000_000_000).optional(),
    WAREHOUSE_MAX_RENDITIONS_PER_FILE: integerText(3, 10_000).default(32),
    WAREHOUSE_MAX_RENDITION_BYTES_PER_FILE: integerText(0, Number.MAX_SAFE_INTEGER).default(16 * 1024 ** 2),
    WAREHOUSE_MEMORY_CACHE_IN_BYTES: integerText(0, Number.MAX_SAFE_INTEGER).default(32 * 1024 ** 2),
  }),
) {}
