import { Injectable } from '@nestjs/common';
import { ApplicationConfig } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { BoundedCache, type ServedFile, ServedFiles } from '../files/index.js';
import { HttpPlugins } from '../platform/index.js';

interface Answer {
  readonly url: string;
  readonly file: ServedFile;
  readonly headers: Record<string, string | number>;
  readonly bytes: () => Buffer | undefined;
}

const MAX_BYTES = 8 * 1024 ** 2;
/** Roughly what an answer costs besides its URL. */
const ANSWER_BYTES = 2048;

/** With any of these, the answer may be another. */
const SPECIAL = ['authorization', 'range', 'if-none-match', 'if-modified-since'];

/**
 * Answers a rendition's URL again without going through Nest, which takes longer than sending a thumbnail does.
 * It does so only while the bytes are in memory, and the record of the file is the very one that opened it to anyone.
 */
@Injectable()
export class RepeatRequests {
  private readonly answers = new BoundedCache<Answer>(MAX_BYTES, ({ url }) => url.length + ANSWER_BYTES);

  constructor(
    private readonly files: ServedFiles,
    private readonly application: ApplicationConfig,
    plugins: HttpPlugins,
  ) {
    plugins.add((fastify) => {
      fastify.addHook('onRequest', (request, reply, done) => {
        if (!this.repeat(request, reply)) done();
      });
    });
  }

  /** For what anyone may have, with no token and no signature. */
  remember(answer: Answer): void {
    // A guard besides ours is a module's, and must see every request.
    const guards = [...this.application.getGlobalGuards(), ...this.application.getGlobalRequestGuards()];
    if (guards.length === 1) this.answers.set(answer.url, answer);
  }

  private repeat({ method, url, headers }: FastifyRequest, reply: FastifyReply): boolean {
    const answer = method === 'GET' && this.answers.get(url);
    if (!answer || SPECIAL.some((name) => name in headers) || !this.files.isCurrent(answer.file))
      return false;
    const bytes = answer.bytes();
    if (bytes) reply.headers(answer.headers).send(bytes);
    return bytes !== undefined;
  }
}
