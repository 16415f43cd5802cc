import { z } from 'zod';
import { integerText, settingsGroup } from '../platform/index.js';
import { MAX_SIDE } from './renditions/rendition-spec.js';

export class RenditionSettings extends settingsGroup(
  z.object({
    WAREHOUSE_SIZE_STEP: integerText(1, MAX_SIDE).default(1),
    // Each render takes one of Node's four worker threads, which file reads and password hashes need too.
    WAREHOUSE_MAX_RENDERS: integerText(1, 256).default(2),
    WAREHOUSE_MAX_RENDITIONS_PER_FILE: integerText(3, 10_000).default(32),
    WAREHOUSE_MEMORY_CACHE_IN_BYTES: integerText(0, Number.MAX_SAFE_INTEGER).default(32 * 1024 ** 2),
  }),
) {}
