export { LinksService } from './groups/links.service.js';
export { LinksModule } from './links.module.js';
export { LinkTypesService } from './types/link-types.service.js';
