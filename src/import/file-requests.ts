import { applyDecorators, Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { ApiForm, BINARY, RequestBodies, Streams } from '../files/index.js';
import { NoIdempotencyKeys, Problem, type ProblemCode } from '../platform/index.js';
import type { ReadingOptions } from './import.dto.js';
import { MAX_FILE_BYTES, readWithinLimit, tooLarge } from './limits.js';

/** For a form's boundaries and fields. */
const FORM_BYTES = 64 * 1024;

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export const FILE_PROBLEMS: ProblemCode[] = [
  'import_refused',
  'import_not_csv',
  'import_too_large',
  'upload_stalled',
];

export function TakesFile(options: z.ZodObject): MethodDecorator {
  return applyDecorators(
    NoIdempotencyKeys(),
    Streams('form', 'raw'),
    ApiForm({ file: BINARY }, options, 'text/csv', XLSX_TYPE),
  );
}

/** Reads the file of a request: its body, or the part `file` of a form. */
@Injectable()
export class FileRequests {
  constructor(private readonly bodies: RequestBodies) {}

  /** Options are in the query or the form's fields. */
  async read<Options extends ReadingOptions>(
    request: FastifyRequest,
    fields: z.ZodObject & z.ZodType<Options>,
    query: Options,
  ): Promise<[Buffer, Options]> {
    const [file, options] = await (request.isMultipart() ? this.form(request, fields) : this.raw(request));
    return [file, { ...options, ...query, dry_run: options.dry_run || query.dry_run }];
  }

  private async form(request: FastifyRequest, schema: z.ZodObject): Promise<[Buffer, ReadingOptions]> {
    if (Number(request.headers['content-length']) > MAX_FILE_BYTES + FORM_BYTES) throw tooLarge();
    const shape = { parts: ['file'], fields: schema } as const;
    const { files, fields } = await this.bodies.form(request, shape, ({ bytes }) => readWithinLimit(bytes));
    return [files[0], fields];
  }

  private async raw(request: FastifyRequest): Promise<[Buffer, ReadingOptions]> {
    const { 'content-type': type = '', 'content-length': length } = request.headers;
    if (/^application\/json/i.test(type)) {
      throw new Problem('import_not_csv', 'Send the file as text/csv, or as the part named file of a form.');
    }
    // Many clients say UTF-8 of whatever they send, and real UTF-8 is known by its bytes.
    const [, encoding] = /;\s*charset="?(?!utf-?8)([\w-]{1,40})/i.exec(type) ?? [];
    return [await readWithinLimit(this.bodies.raw(request), Number(length ?? 0)), { encoding }];
  }
}
