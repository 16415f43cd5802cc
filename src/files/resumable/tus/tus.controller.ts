import {
  applyDecorators,
  Controller,
  Delete,
  Head,
  Headers,
  Options,
  Patch,
  Post,
  Res,
} from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiExcludeEndpoint, ApiHeader, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Caller } from '../../../accounts/index.js';
import {
  Access,
  type Actor,
  IdParam,
  NoIdempotencyKeys,
  Operation,
  Problem,
  type ProblemCode,
} from '../../../platform/index.js';
import { BINARY, Streams } from '../../uploads/streamed-routes.js';
import { UPLOAD_PROBLEMS } from '../../uploads/upload-problems.js';
import { TusService } from './tus.service.js';

const OF_SESSION: ProblemCode[] = ['upload_not_found', 'forbidden', 'upload_failed'];

const description =
  "Part of tus 1.0. A POST to an upload's URL with X-HTTP-Method-Override stands in for HEAD, PATCH or DELETE.";

function Tus(
  summary: string,
  status: number,
  problems: ProblemCode[],
  headers: string[] = [],
): MethodDecorator {
  return applyDecorators(
    Streams('raw'),
    Operation({
      summary,
      description,
      status,
      problems: ['tus_version_unsupported', 'tus_request_invalid', ...problems],
    }),
    ApiHeader({ name: 'Tus-Resumable', required: true, enum: ['1.0.0'] }),
    ...headers.map((name) => ApiHeader({ name, required: false })),
  );
}

/** A tus server answers in headers. */
function AnswersWith(status: number, names: string[]): MethodDecorator {
  const headers = Object.fromEntries(names.map((name) => [name, { schema: { type: 'string' } }]));
  return ApiResponse({ status, headers });
}

@ApiTags('Uploads')
@NoIdempotencyKeys()
@Controller()
export class TusController {
  constructor(private readonly tus: TusService) {}

  @Options('tus')
  @Access('tokenless')
  @Operation({ summary: "Read the tus server's version, extensions and limit" })
  @AnswersWith(204, ['Tus-Version', 'Tus-Extension', 'Tus-Max-Size'])
  describe(@Res({ passthrough: true }) reply: FastifyReply): void {
    this.tus.describe(reply);
  }

  @Post('tus')
  @Tus('Create a tus upload', 201, UPLOAD_PROBLEMS, [
    'Upload-Length',
    'Upload-Defer-Length',
    'Upload-Metadata',
  ])
  @AnswersWith(201, ['Location', 'Upload-Offset', 'Upload-Expires'])
  create(@Caller() actor: Actor, @Res() reply: FastifyReply): Promise<void> {
    return this.tus.create(actor, reply);
  }

  @Head('tus/:id')
  @Tus("Read a tus upload's offset", 200, OF_SESSION)
  @AnswersWith(200, ['Upload-Offset', 'Upload-Length', 'Upload-Metadata'])
  offset(@IdParam() id: string, @Caller() actor: Actor, @Res() reply: FastifyReply): Promise<void> {
    return this.tus.resume('HEAD', id, actor, reply);
  }

  @Patch('tus/:id')
  @ApiConsumes('application/offset+octet-stream')
  @ApiBody({ schema: BINARY })
  @Tus(
    'Append to a tus upload. The last answer has X-File-Id',
    204,
    [...OF_SESSION, 'upload_offset_mismatch', ...UPLOAD_PROBLEMS],
    ['Upload-Offset', 'Upload-Length'],
  )
  @AnswersWith(204, ['Upload-Offset', 'X-File-Id'])
  append(@IdParam() id: string, @Caller() actor: Actor, @Res() reply: FastifyReply): Promise<void> {
    return this.tus.resume('PATCH', id, actor, reply);
  }

  @Delete('tus/:id')
  @Tus('Cancel a tus upload', 204, OF_SESSION)
  cancel(@IdParam() id: string, @Caller() actor: Actor, @Res() reply: FastifyReply): Promise<void> {
    return this.tus.resume('DELETE', id, actor, reply);
  }

  /**
   * The protocol's way for clients behind a proxy that passes only GET and POST. OpenAPI can't say that one
   * operation stands for three others, so their descriptions do.
   */
  @Post('tus/:id')
  @Streams('raw')
  @ApiExcludeEndpoint()
  override(
    @IdParam() id: string,
    @Headers('x-http-method-override') method: string | undefined,
    @Caller() actor: Actor,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    if (method === 'HEAD' || method === 'PATCH' || method === 'DELETE')
      return this.tus.resume(method, id, actor, reply);
    throw new Problem('tus_request_invalid', 'X-HTTP-Method-Override must be HEAD, PATCH or DELETE.');
  }
}
