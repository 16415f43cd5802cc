import { z } from 'zod';
import { BooleanText, settingsGroup } from '../platform/index.js';

export class PagesSettings extends settingsGroup(
  z.object({
    CONSOLE_ENABLED: BooleanText.default(true),
    GUEST_PAGES_ENABLED: BooleanText.default(true),
  }),
) {}
