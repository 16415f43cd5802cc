import { Controller, Get, Head, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Access, IdParam } from '../../platform/index.js';
import { fullName, nameWith } from '../content/file-name.js';
import { DownloadQuery } from '../files.dto.js';
import { Storage } from '../storage/storage.js';
import { contentOfFile } from './content.js';
import { FileAccess } from './file-access.js';
import { LocationPrivacy } from './location-privacy.js';
import { sendContent, ServesBytes } from './send-content.js';
import { fileNotFound, ServedFiles } from './served-files.js';

@ApiTags('Files')
@Access('public')
@Controller()
export class DownloadController {
  constructor(
    private readonly files: ServedFiles,
    private readonly access: FileAccess,
    private readonly privacy: LocationPrivacy,
    private readonly storage: Storage,
  ) {}

  // It comes first, or Fastify would add a HEAD route of its own that reads the whole file.
  @Head(':id')
  @ServesBytes("Read a download's headers")
  head(
    @IdParam() id: string,
    @Query({ schema: DownloadQuery }) query: DownloadQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.download(id, query, reply);
  }

  @Get(':id')
  @ServesBytes('Download a file')
  async download(
    @IdParam() id: string,
    @Query({ schema: DownloadQuery }) query: DownloadQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const file = await this.files.byId(id);
    if (!file) throw fileNotFound(id);
    await this.access.requireReader(file, reply.request.actor, query);
    const stored = { key: file.path, content: contentOfFile(this.storage, file), file };
    await sendContent(reply, await this.privacy.copyFor(reply.request.actor, stored), {
      filename: query.name ? nameWith(query.name, file.extension) : fullName(file),
      disposition: 'attachment',
      cacheControl: this.access.cacheControl(file),
      onDownload: () => this.files.countDownload(id),
    });
  }
}
