export { Role } from './attachments.dto.js';
export { AttachmentsModule } from './attachments.module.js';
export { AttachmentsService } from './attachments.service.js';
export { type ImageRow, imagesOf, ImageView, ImageViews } from './model-images.js';
export { UnattachedFiles } from './unattached-files.js';
