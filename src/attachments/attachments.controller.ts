import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query, Res } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Caller } from '../accounts/index.js';
import { ApiForm, BINARY, Streams, UPLOAD_PROBLEMS } from '../files/index.js';
import {
  Access,
  type Actor,
  CommitsInSteps,
  IdParam,
  type ModelRef,
  ModelRefParams,
  Operation,
  pageOf,
  type PageView,
  pageView,
  type ProblemCode,
} from '../platform/index.js';
import { AttachmentReader } from './attachment-reader.js';
import { AttachmentUploads } from './attachment-uploads.js';
import {
  AttachDto,
  AttachmentQuery,
  DetachQuery,
  ReorderDto,
  Role,
  UpdateAttachmentDto,
} from './attachments.dto.js';
import { AttachmentsService } from './attachments.service.js';
import { AttachmentView, AttachmentViews } from './attachments.view.js';

const problems: ProblemCode[] = ['model_not_found', 'token_required', 'forbidden'];

function ModelParam(): ParameterDecorator {
  return Param({ schema: ModelRefParams });
}

@ApiTags('Attachments')
@Controller('api/models/:type/:id/attachments')
export class AttachmentsController {
  constructor(
    private readonly attachments: AttachmentsService,
    private readonly uploads: AttachmentUploads,
    private readonly reader: AttachmentReader,
    private readonly views: AttachmentViews,
  ) {}

  @Post()
  @Streams('form')
  @CommitsInSteps()
  @ApiForm({ file: BINARY }, AttachDto, 'application/json')
  @ApiResponse({ status: 200, description: 'It was attached already', standardSchema: AttachmentView })
  @Operation({
    summary: 'Attach a file by file_id, or upload and attach a multipart file, a url or contents',
    status: 201,
    returns: AttachmentView,
    problems: [...problems, 'file_not_found', 'url_not_allowed', 'url_unreachable', ...UPLOAD_PROBLEMS],
  })
  async attach(
    @ModelParam() ref: ModelRef,
    @Body({ schema: AttachDto }) body: AttachDto,
    @Caller() actor: Actor,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AttachmentView> {
    const { attachment, model, isNew } = reply.request.isMultipart()
      ? await this.uploads.fromForm(ref, reply.request, actor)
      : await this.uploads.fromJson(ref, body, actor);
    reply.status(isNew ? 201 : 200);
    return this.views.of(attachment, model);
  }

  @Get()
  @Access('public')
  @Operation({ summary: "List a model's attachments", returns: pageOf(AttachmentView), problems })
  async list(
    @ModelParam() ref: ModelRef,
    @Query({ schema: AttachmentQuery }) query: AttachmentQuery,
    @Caller() actor: Actor | null,
  ): Promise<PageView<AttachmentView>> {
    const page = await this.reader.list(ref, query, actor);
    return pageView(page, (attachment) => this.views.of(attachment, page.model));
  }

  @Get('roles/:role')
  @Access('public')
  @Operation({
    summary: "Read a role's first attachment",
    returns: AttachmentView,
    problems: [...problems, 'attachment_not_found'],
  })
  async firstInRole(
    @ModelParam() ref: ModelRef,
    @Param('role', { schema: Role }) role: string,
    @Caller() actor: Actor | null,
  ): Promise<AttachmentView> {
    const { attachment, model } = await this.reader.firstInRole(ref, role, actor);
    return this.views.of(attachment, model);
  }

  @Put('order')
  @Operation({ summary: 'Put attachments in order', returns: pageOf(AttachmentView), problems })
  async reorder(
    @ModelParam() ref: ModelRef,
    @Body({ schema: ReorderDto }) order: ReorderDto,
    @Caller() actor: Actor,
  ): Promise<PageView<AttachmentView>> {
    const { items, model } = await this.attachments.reorder(ref, order, actor);
    return pageView({ items, nextCursor: null }, (attachment) => this.views.of(attachment, model));
  }

  @Patch(':attachment_id')
  @Operation({
    summary: "Change an attachment's role, order or meta",
    returns: AttachmentView,
    problems: [...problems, 'attachment_not_found', 'attachment_exists'],
  })
  async update(
    @ModelParam() ref: ModelRef,
    @IdParam('attachment_id') id: string,
    @Body({ schema: UpdateAttachmentDto }) changes: UpdateAttachmentDto,
    @Caller() actor: Actor,
  ): Promise<AttachmentView> {
    const { attachment, model } = await this.attachments.update(ref, id, changes, actor);
    return this.views.of(attachment, model);
  }

  @Delete(':attachment_id')
  @Operation({ summary: 'Detach a file, which stays', problems: [...problems, 'attachment_not_found'] })
  detach(
    @ModelParam() ref: ModelRef,
    @IdParam('attachment_id') id: string,
    @Caller() actor: Actor,
  ): Promise<void> {
    return this.attachments.detach(ref, id, actor);
  }

  @Delete()
  @Operation({ summary: 'Detach by file, by role, or all. The files stay', problems })
  detachMatching(
    @ModelParam() ref: ModelRef,
    @Query({ schema: DetachQuery }) query: DetachQuery,
    @Caller() actor: Actor,
  ): Promise<void> {
    return this.attachments.detachMatching(ref, query, actor);
  }
}
