import { Body, Controller, Delete, Get, Post, Query, Req, Res } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Caller } from '../../../accounts/index.js';
import {
  type Actor,
  IdParam,
  NoIdempotencyKeys,
  Operation,
  type ProblemCode,
} from '../../../platform/index.js';
import { ApiForm, BINARY, Streams } from '../../uploads/streamed-routes.js';
import { UPLOAD_PROBLEMS } from '../../uploads/upload-problems.js';
import { ChunkQuery, InitChunksDto } from './chunks.dto.js';
import { ChunksService } from './chunks.service.js';
import {
  ChunkView,
  chunkView,
  OpenedUploadView,
  openedUploadView,
  UploadStatusView,
  uploadStatusView,
} from './chunks.view.js';
import { ProgressStreams } from './progress-streams.js';

const problems: ProblemCode[] = ['upload_not_found', 'forbidden'];

@ApiTags('Uploads')
@Controller()
export class ChunksController {
  constructor(
    private readonly chunks: ChunksService,
    private readonly progress: ProgressStreams,
  ) {}

  @Post('chunk/init')
  @Operation({
    summary: 'Open a chunked upload',
    status: 201,
    returns: OpenedUploadView,
    problems: ['forbidden', 'file_too_large', 'quota_exceeded', 'storage_unavailable', 'storage_full'],
  })
  async open(
    @Body({ schema: InitChunksDto }) file: InitChunksDto,
    @Caller() actor: Actor,
  ): Promise<OpenedUploadView> {
    return openedUploadView(await this.chunks.open(file, actor));
  }

  @Post('chunk/upload')
  @Streams('form', 'raw', 'json')
  @NoIdempotencyKeys()
  @ApiForm({ chunk: BINARY }, ChunkQuery)
  @Operation({
    summary: 'Send a chunk. The last one assembles the file',
    description: 'The body may also be the bare chunk, with upload_id and chunk_index in the query.',
    returns: ChunkView,
    problems: [...problems, 'upload_size_mismatch', ...UPLOAD_PROBLEMS],
  })
  async receive(
    @Req() request: FastifyRequest,
    @Query({ schema: ChunkQuery }) query: ChunkQuery,
    @Caller() actor: Actor,
  ): Promise<ChunkView> {
    return chunkView(await this.chunks.receive(request, query, actor));
  }

  @Get('chunk/:upload_id')
  @Operation({ summary: 'See which chunks are missing', returns: UploadStatusView, problems })
  async status(@IdParam('upload_id') id: string, @Caller() actor: Actor): Promise<UploadStatusView> {
    return uploadStatusView(await this.chunks.status(id, actor));
  }

  @Delete('chunk/:upload_id')
  @Operation({ summary: 'Cancel a chunked upload', problems })
  cancel(@IdParam('upload_id') id: string, @Caller() actor: Actor): Promise<void> {
    return this.chunks.cancel(id, actor);
  }

  @Get('chunk/:upload_id/events')
  @ApiResponse({ status: 200, content: { 'text/event-stream': { schema: { type: 'string' } } } })
  @Operation({ summary: 'Follow a chunked upload as server-sent events', status: 200, problems })
  follow(
    @IdParam('upload_id') id: string,
    @Caller() actor: Actor,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.progress.follow(id, actor, reply);
  }
}
