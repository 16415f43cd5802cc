import { Module } from '@nestjs/common';
import { FilesModule } from '../files/index.js';
import { MailModule } from '../mail/index.js';
import { TotalsModule } from '../totals/index.js';
import { PageRoutes } from './page-routes.js';
import { PageUrls } from './page-urls.js';
import { PagesSettings } from './pages.settings.js';
import { ShopController } from './shop.controller.js';

@Module({
  imports: [FilesModule, MailModule, TotalsModule],
  controllers: [ShopController],
  providers: [PagesSettings, PageUrls, PageRoutes],
})
export class PagesModule {
  static readonly settings = [PagesSettings];
}
