import { Injectable } from '@nestjs/common';
import type { Server } from '@tus/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import { type Actor, isProblem, Problem, PublicUrl } from '../../../platform/index.js';
import { ServingSettings, UploadSettings } from '../../files.settings.js';
import { sizeLimit } from '../../pipeline/upload-limits.js';
import { RequestBodies } from '../../uploads/request-bodies.js';
import { UploadSessions } from '../upload-sessions.js';
import { rethrowAsProblem, tusProblem } from './tus-problems.js';
import { TUS_EXTENSIONS, TusUploads } from './tus-uploads.js';
import { UploadLocks } from './upload-locks.js';

const VERSION = '1.0.0';
const BODY_TYPE = 'application/offset+octet-stream';

/** Not the tus server's CORS headers, which would overrule `CORS_ORIGINS`. */
const PASSED_ON = /^(tus-|upload-|location$|cache-control$)/;

/** How long a request may go on once another wants its upload. */
const HAND_OVER_MS = 1000;

/** Hands requests to the tus server, which knows the protocol, over a store that knows our sessions. */
@Injectable()
export class TusService {
  private readonly locks = new UploadLocks();

  constructor(
    private readonly uploads: TusUploads,
    private readonly sessions: UploadSessions,
    private readonly bodies: RequestBodies,
    private readonly publicUrl: PublicUrl,
    private readonly limits: UploadSettings,
    private readonly serving: ServingSettings,
  ) {}

  describe(reply: FastifyReply): void {
    reply.headers({
      'tus-resumable': VERSION,
      'tus-version': VERSION,
      'tus-extension': TUS_EXTENSIONS.join(','),
      'tus-max-size': sizeLimit(this.limits.FILES_MAX_RESUMABLE_SIZE_IN_BYTES, this.limits),
    });
  }

  create(actor: Actor, reply: FastifyReply): Promise<void> {
    requireVersion(reply);
    return this.answer('POST', randomUUID(), actor, reply);
  }

  async resume(
    method: 'HEAD' | 'PATCH' | 'DELETE',
    id: string,
    actor: Actor,
    reply: FastifyReply,
  ): Promise<void> {
    requireVersion(reply);
    await this.sessions.own(id, 'tus', actor);
    if (method === 'PATCH' && reply.request.headers['content-type'] !== BODY_TYPE) {
      throw new Problem('unsupported_media_type', `Send the bytes as ${BODY_TYPE}.`);
    }
    await this.answer(method, id, actor, reply);
  }

  private async answer(method: string, id: string, actor: Actor, reply: FastifyReply): Promise<void> {
    const url = `${this.publicUrl.base}/${this.serving.FILES_ROUTE_PREFIX}/tus/${id}`;
    const server = await this.serverFor(id, url, actor, reply);
    const response = await server.handleWeb(this.webRequest(method, url, reply.request));
    if (!response.ok) throw tusProblem(response.status, await response.text());

    const headers = Object.fromEntries([...response.headers].filter(([name]) => PASSED_ON.test(name)));
    if (method === 'HEAD' && headers['upload-offset'] === headers['upload-length'])
      reply.header('x-file-id', id);
    reply.status(response.status).headers(headers).send();
  }

  /** A server is cheap, and one for each request lets its store know who is asking. */
  private async serverFor(id: string, url: string, actor: Actor, reply: FastifyReply): Promise<Server> {
    const [{ Server }, { SessionStore }] = await Promise.all([
      import('@tus/server'),
      import('./session-store.js'),
    ]);
    return new Server({
      path: '/tus',
      datastore: new SessionStore(this.uploads, this.sessions, actor),
      locker: this.locks,
      lockDrainTimeout: HAND_OVER_MS,
      maxSize: this.limits.FILES_MAX_RESUMABLE_SIZE_IN_BYTES,
      namingFunction: () => id,
      generateUrl: () => url,
      onResponseError: (_request, error) => rethrowAsProblem(error),
      onUploadFinish: async () => {
        await this.uploads.finish(id);
        reply.header('x-file-id', id);
        return {};
      },
    });
  }

  private webRequest(method: string, url: string, request: FastifyRequest): Request {
    const headers = Object.entries(request.headers)
      .filter(([name, value]) => /^(tus-|upload-|content-(type|length)$)/.test(name) && value !== '')
      .map(([name, value]): [string, string] => [name, String(value)]);
    const hasBytes = method !== 'HEAD' && request.headers['content-type'] === BODY_TYPE;
    const body = hasBytes ? untilCutOff(this.bodies.raw(request)) : null;
    return new Request(url, { method, headers, body, duplex: 'half' });
  }
}

function requireVersion(reply: FastifyReply): void {
  reply.header('tus-resumable', VERSION);
  if (reply.request.headers['tus-resumable'] === VERSION) return;
  reply.header('tus-version', VERSION);
  throw new Problem('tus_version_unsupported', `Send the header "Tus-Resumable: ${VERSION}".`);
}

/** In tus a broken connection is no fault: what has arrived is kept, and the client goes on from there. */
async function* untilCutOff(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* bytes;
  } catch (error) {
    if (!isProblem(error, 'upload_incomplete', 'upload_stalled')) throw error;
  }
}
