import { Injectable } from '@nestjs/common';
import { PublicUrl } from '../platform/index.js';
import { PagesSettings } from './pages.settings.js';

/** Where the pages are, or null for those that are turned off. */
@Injectable()
export class PageUrls {
  constructor(
    private readonly settings: PagesSettings,
    private readonly publicUrl: PublicUrl,
  ) {}

  get console(): string | null {
    return this.settings.CONSOLE_ENABLED ? `${this.publicUrl.base}/admin` : null;
  }

  get guestPages(): string | null {
    return this.settings.GUEST_PAGES_ENABLED ? `${this.publicUrl.base}/book` : null;
  }
}
