import { Controller, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Requires } from '../accounts/index.js';
import { ApiForm, BINARY, RequestBodies, Streams } from '../files/index.js';
import { NoIdempotencyKeys, Operation, Problem } from '../platform/index.js';
import { ImportOptions } from './import.dto.js';
import { ImportService } from './import.service.js';
import { ImportReport } from './import.view.js';
import { MAX_FILE_BYTES, readWithinLimit, tooLarge } from './limits.js';

/** For a form's boundaries and fields. */
const FORM_BYTES = 64 * 1024;

@ApiTags('Products')
@Controller('api/products/import')
export class ImportController {
  constructor(
    private readonly imports: ImportService,
    private readonly bodies: RequestBodies,
  ) {}

  @Post()
  @Requires('catalog.write')
  @NoIdempotencyKeys()
  @Streams('form', 'raw')
  @ApiForm({ file: BINARY }, ImportOptions, 'text/csv')
  @Operation({
    summary: 'Create and update products from a CSV file, all or none',
    description: 'The file is the body, or the part `file` of a form.',
    returns: ImportReport,
    problems: ['import_refused', 'import_not_csv', 'import_too_large', 'upload_stalled', 'stock_claimed'],
  })
  async import(
    @Req() request: FastifyRequest,
    @Query({ schema: ImportOptions }) query: ImportOptions,
  ): Promise<ImportReport> {
    const [file, options] = await (request.isMultipart() ? this.form(request) : this.raw(request));
    return this.imports.import(file, { ...options, ...query, dry_run: options.dry_run || query.dry_run });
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
