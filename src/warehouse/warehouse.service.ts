import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import {
  type ContentOptions,
  FileAccess,
  fullName,
  isRaster,
  LocationPrivacy,
  nameWith,
  sendContent,
  sharedHeaders,
} from '../files/index.js';
import { type Actor, Problem, validate } from '../platform/index.js';
import { IdentifierResolver } from './identifiers/identifier-resolver.js';
import type { Original } from './original.js';
import { RenditionQuery, specOf } from './renditions/rendition-spec.js';
import { RenditionsService } from './renditions/renditions.service.js';
import { RepeatRequests } from './repeat-requests.js';
import { ImageQuery } from './warehouse.dto.js';
import { RenditionSettings } from './warehouse.settings.js';

@Injectable()
export class WarehouseService {
  constructor(
    private readonly resolver: IdentifierResolver,
    private readonly access: FileAccess,
    private readonly privacy: LocationPrivacy,
    private readonly renditions: RenditionsService,
    private readonly repeats: RepeatRequests,
    private readonly settings: RenditionSettings,
  ) {}

  /** The query is checked only here, because what isn't a raster image ignores most of it. */
  async serve(identifier: string, query: unknown, reply: FastifyReply): Promise<void> {
    const { download = false, ...signature } = validate(ImageQuery, query);
    const original = await this.findReadable(identifier, reply.request.actor, signature);
    const { type } = original.content;
    const step = this.settings.WAREHOUSE_SIZE_STEP;
    const spec = isRaster(type) ? specOf(validate(RenditionQuery, query), type, step) : null;

    const extension = spec ? spec.format.replace('jpeg', 'jpg') : original.extension;
    const asked = typeof download === 'string' && download;
    const content = spec
      ? await this.renditions.forVisitor(original, spec, reply)
      : await this.privacy.copyFor(reply.request.actor, original);
    const delivery: ContentOptions = {
      filename: asked ? nameWith(asked, extension) : fullName({ name: original.name, extension }),
      disposition: download === false ? 'inline' : 'attachment',
      cacheControl: this.access.cacheControl(original.file),
    };
    const { file } = original;
    if (spec && file && this.access.isOpen(file) && signature.signature === undefined) {
      const [headers, bytes] = [sharedHeaders(content, delivery), this.renditions.inMemory(original, spec)];
      this.repeats.remember({ url: reply.request.url, file, headers, bytes });
    }
    await sendContent(reply, content, delivery);
  }

  private async findReadable(identifier: string, actor: Actor | null, query: ImageQuery): Promise<Original> {
    const original = await this.resolver.resolve(identifier);
    if (original?.file) await this.access.requireReader(original.file, actor, query);
    else this.access.requireLogin(actor);
    if (!original) throw new Problem('file_not_found', 'No file or asset has this identifier.');
    return original;
  }
}
