export { PageUrls } from './page-urls.js';
export { PagesModule } from './pages.module.js';
