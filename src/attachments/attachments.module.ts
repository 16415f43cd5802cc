import { Module } from '@nestjs/common';
import { FilesModule } from '../files/index.js';
import { AttachmentReader } from './attachment-reader.js';
import { AttachmentUploads } from './attachment-uploads.js';
import { Attachment } from './attachment.entity.js';
import { AttachmentsController } from './attachments.controller.js';
import { AttachmentsService } from './attachments.service.js';
import { AttachmentViews } from './attachments.view.js';
import { FileUsesController } from './file-uses.controller.js';
import { ImageViews } from './model-images.js';
import { AttachmentRolesController } from './roles.controller.js';
import { UnattachedFiles } from './unattached-files.js';
import './attachments.problems.js';

@Module({
  imports: [FilesModule],
  controllers: [AttachmentsController, AttachmentRolesController, FileUsesController],
  providers: [
    AttachmentsService,
    AttachmentUploads,
    AttachmentReader,
    AttachmentViews,
    ImageViews,
    UnattachedFiles,
  ],
  exports: [AttachmentsService, ImageViews, UnattachedFiles],
})
export class AttachmentsModule {
  static readonly entities = [Attachment];
}
