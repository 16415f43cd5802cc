import { applyDecorators, Controller, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Requires } from '../accounts/index.js';
import { ApiForm, BINARY, RequestBodies, Streams } from '../files/index.js';
import { NoIdempotencyKeys, Operation, Problem, type ProblemCode } from '../platform/index.js';
import { ImportOptions } from './import.dto.js';
import { ImportService } from './import.service.js';
import { ImportPreview, ImportReport } from './import.view.js';
import { MAX_FILE_BYTES, readWithinLimit, tooLarge } from './limits.js';

/** For a form's boundaries and fields. */
const FORM_BYTES = 64 * 1024;

const problems: ProblemCode[] = ['import_refused', 'import_not_csv', 'import_too_large', 'upload_stalled'];

function TakesSheet(): MethodDecorator {
  return applyDecorators(
    NoIdempotencyKeys(),
    Streams('form', 'raw'),
    ApiForm({ file: BINARY }, ImportOptions, 'text/csv'),
  );
}

@ApiTags('Products')
@Requires('catalog.write')
@Controller('api/products/import')
export class ImportController {
  constructor(
    private readonly imports: ImportService,
    private readonly bodies: RequestBodies,
  ) {}

  @Post()
  @TakesSheet()
  @Operation({
    summary: 'Create and update products from a CSV file, all or none',
    description: 'The file is the body, or the part `file` of a form.',
    returns: ImportReport,
    problems: [...problems, 'stock_claimed'],
  })
  async import(
    @Req() request: FastifyRequest,
    @Query({ schema: ImportOptions }) query: ImportOptions,
  ): Promise<ImportReport> {
    return this.imports.import(...(await this.sheet(request, query)));
  }

  @Post('preview')
  @TakesSheet()
  @Operation({
    summary: "Show a file's columns, its faults and what importing it would change",
    description:
      "It takes what the import takes, and saves nothing. Only a file that can't be read is refused.",
    returns: ImportPreview,
    problems,
  })
  async preview(
    @Req() request: FastifyRequest,
    @Query({ schema: ImportOptions }) query: ImportOptions,
  ): Promise<ImportPreview> {
    return this.imports.preview(...(await this.sheet(request, query)));
  }

  private async sheet(request: FastifyRequest, query: ImportOptions): Promise<[Buffer, ImportOptions]> {
    const [file, options] = await (request.isMultipart() ? this.form(request) : this.raw(request));
    return [file, { ...options, ...query, dry_run: options.dry_run || query.dry_run }];
  }

  private async form(request: FastifyRequest): Promise<[Buffer, ImportOptions]> {
    if (Number(request.headers['content-length']) > MAX_FILE_BYTES + FORM_BYTES) throw tooLarge();
    const shape = { parts: ['file'], fields: ImportOptions } as const;
    const { files, fields } = await this.bodies.form(request, shape, ({ bytes }) => readWithinLimit(bytes));
    return [files[0], fields];
  }

  private async raw(request: FastifyRequest): Promise<[Buffer, ImportOptions]> {
    const { 'content-type': type = '', 'content-length': length } = request.headers;
    if (/^application\/json/i.test(type)) {
      throw new Problem('import_not_csv', 'Send the file as text/csv, or as the part named file of a form.');
    }
    // Many clients say UTF-8 of whatever they send, and real UTF-8 is known by its bytes.
    const [, encoding] = /;\s*charset="?(?!utf-?8)([\w-]{1,40})/i.exec(type) ?? [];
    return [await readWithinLimit(this.bodies.raw(request), Number(length ?? 0)), { encoding }];
  }
}
