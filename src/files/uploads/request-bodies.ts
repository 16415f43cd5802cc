import type { Multipart, MultipartValue } from '@fastify/multipart';
import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { invalid, Problem, validate } from '../../platform/index.js';
import { UploadSettings } from '../files.settings.js';
import type { IncomingFile } from '../pipeline/upload-pipeline.js';
import { uploadIncomplete } from '../pipeline/metered-writer.js';

export interface FormShape<Fields extends z.ZodObject> {
  /** The names that a file part may have. */
  readonly parts: readonly [string, ...string[]];
  readonly maxFiles?: number;
  readonly fields: Fields;
}

export interface Form<Fields, File> {
  readonly files: [File, ...File[]];
  readonly fields: Fields;
}

// The pipeline limits a file's size. The parser would only truncate it, and read on.
const PARSER_OPTIONS = {
  preservePath: true,
  limits: { fileSize: Infinity, fieldSize: 64 * 1024, parts: 100 },
};

/** Reads uploads from the socket as they arrive. */
@Injectable()
export class RequestBodies {
  constructor(private readonly settings: UploadSettings) {}

  raw(request: FastifyRequest): AsyncIterable<Buffer> {
    return this.arriving<Buffer>(request.raw);
  }

  /** Hands each file to `receive` in turn, with the fields that came before it, as yet unchecked. */
  async form<Fields extends z.ZodObject, File>(
    request: FastifyRequest,
    shape: FormShape<Fields>,
    receive: (file: IncomingFile, earlier: Record<string, unknown>) => Promise<File>,
  ): Promise<Form<z.output<Fields>, File>> {
    const { parts, maxFiles = 1 } = shape;
    const files: File[] = [];
    const fields: Record<string, unknown> = {};
    for await (const part of this.partsOf(request, parts[0])) {
      const name = (part.fieldname as string | undefined) ?? '';
      if (part.type === 'field') {
        addField(fields, name, part, shape);
        continue;
      }
      if (!parts.includes(name))
        throw invalid(parts[0], `must be the name of the file's part, not "${name}"`);
      if (files.length === maxFiles) {
        throw invalid(
          parts[0],
          maxFiles === 1 ? 'must be one file only' : `must be at most ${maxFiles} files`,
        );
      }
      // A browser sends this for an input in which no file was chosen.
      if (part.filename === '') throw invalid(parts[0], 'is required');
      const filename = unescapeName(part.filename);
      files.push(await receive({ filename, bytes: this.arriving<Buffer>(part.file) }, fields));
    }
    const [first, ...others] = files;
    if (first === undefined) throw invalid(parts[0], 'is required');
    return { files: [first, ...others], fields: validate(shape.fields, fields) };
  }

  private partsOf(request: FastifyRequest, part: string): AsyncIterable<Multipart> {
    if (!request.isMultipart()) {
      throw new Problem(
        'unsupported_media_type',
        `Send multipart/form-data, with a file part named ${part}.`,
      );
    }
    if (request.raw.destroyed) throw uploadIncomplete('aborted');
    return this.arriving(request.parts(PARSER_OPTIONS));
  }

  /** Gives up on a silent client. It never closes the source, as the socket must live to carry the refusal. */
  private async *arriving<Item>(source: AsyncIterable<Item>): AsyncGenerator<Item> {
    const seconds = this.settings.FILES_IDLE_TIMEOUT_SECONDS;
    const iterator = source[Symbol.asyncIterator]();
    for (;;) {
      const next = await new Promise<IteratorResult<Item>>((resolve, reject) => {
        const giveUp = (): void =>
          reject(new Problem('upload_stalled', `Nothing arrived for ${seconds} seconds.`));
        const patience = setTimeout(giveUp, seconds * 1000);
        void iterator
          .next()
          .then(resolve, (error: unknown) => reject(uploadIncomplete(error)))
          .finally(() => clearTimeout(patience));
      });
      if (next.done) return;
      yield next.value;
    }
  }
}

function addField(
  fields: Record<string, unknown>,
  name: string,
  { value, valueTruncated }: MultipartValue,
  shape: FormShape<z.ZodObject>,
): void {
  if (shape.parts.includes(name)) throw invalid(name, 'must be a file, with a file name');
  if (!Object.hasOwn(shape.fields.shape, name)) throw invalid(name.slice(0, 200), 'is not a known field');
  if (name in fields) throw invalid(name, 'must be given only once');
  if (valueTruncated) throw invalid(name, 'is too long');
  // A form sends its empty inputs too.
  fields[name] = value === '' ? undefined : value;
}

/** Browsers escape these three characters of a file's name, and no others. */
function unescapeName(filename = ''): string {
  return filename.replace(/%(22|0D|0A)/g, decodeURIComponent);
}
