import { Body, Controller, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Caller, Requires } from '../../accounts/index.js';
import { type Actor, CommitsInSteps, Operation } from '../../platform/index.js';
import { FileDetailsDto, FromUrlDto } from '../files.dto.js';
import { FileBatchView, FileView, FileViews } from '../files.view.js';
import { FormUploads, MAX_BATCH, NoFields } from './form-uploads.js';
import { ApiForm, BINARY, Streams } from './streamed-routes.js';
import { UPLOAD_PROBLEMS } from './upload-problems.js';
import { UploadsService } from './uploads.service.js';

const created = { status: 201, returns: FileView, problems: UPLOAD_PROBLEMS };

@ApiTags('Uploads')
@Controller()
export class UploadsController {
  constructor(
    private readonly forms: FormUploads,
    private readonly uploads: UploadsService,
    private readonly views: FileViews,
  ) {}

  @Post()
  @Streams('form')
  @ApiForm({ file: BINARY }, NoFields)
  @Operation({ summary: 'Upload a file, and nothing else', ...created })
  async bare(@Req() request: FastifyRequest, @Caller() actor: Actor): Promise<FileView> {
    return this.views.of(await this.forms.single(request, actor, NoFields));
  }

  @Post('upload')
  @Streams('form')
  @ApiForm({ file: BINARY }, FileDetailsDto)
  @Operation({ summary: 'Upload a file with its details', ...created })
  async single(@Req() request: FastifyRequest, @Caller() actor: Actor): Promise<FileView> {
    return this.views.of(await this.forms.single(request, actor, FileDetailsDto));
  }

  @Post('images')
  @Streams('form')
  @ApiForm({ image: BINARY }, FileDetailsDto)
  @Operation({
    summary: 'Upload a picture that must decode',
    ...created,
    problems: [...UPLOAD_PROBLEMS, 'image_undecodable', 'image_dimensions_invalid', 'image_too_many_pixels'],
  })
  async image(@Req() request: FastifyRequest, @Caller() actor: Actor): Promise<FileView> {
    return this.views.of(await this.forms.image(request, actor));
  }

  @Post('batch')
  @Streams('form')
  @ApiForm({ files: { type: 'array', items: BINARY, maxItems: MAX_BATCH } }, FileDetailsDto)
  @Operation({ summary: 'Upload several files, all or none', ...created, returns: FileBatchView })
  async batch(@Req() request: FastifyRequest, @Caller() actor: Actor): Promise<FileBatchView> {
    return { data: (await this.forms.batch(request, actor)).map((file) => this.views.of(file)) };
  }

  @Post('from-url')
  @Requires('files.manage')
  @CommitsInSteps()
  @Operation({
    summary: 'Fetch a file from a URL',
    ...created,
    problems: [...UPLOAD_PROBLEMS, 'url_not_allowed', 'url_unreachable'],
  })
  async fromUrl(@Body({ schema: FromUrlDto }) source: FromUrlDto, @Caller() actor: Actor): Promise<FileView> {
    return this.views.of(await this.uploads.fromUrl(source, actor));
  }
}
