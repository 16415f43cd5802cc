import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../accounts/index.js';
import { type Actor, Operation, pageOf, type PageView, pageView } from '../platform/index.js';
import { AttachmentReader } from './attachment-reader.js';
import { FileUseQuery } from './attachments.dto.js';
import { FileUseView, fileUseView } from './attachments.view.js';

@ApiTags('Attachments')
@Requires('files.manage')
@Controller('api/attachments')
export class FileUsesController {
  constructor(private readonly reader: AttachmentReader) {}

  @Get()
  @Operation({ summary: 'List the models that a file is attached to', returns: pageOf(FileUseView) })
  async list(
    @Query({ schema: FileUseQuery }) query: FileUseQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<FileUseView>> {
    return pageView(await this.reader.usesOf(query, actor), fileUseView);
  }
}
