import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Requires } from '../../accounts/index.js';
import { IdParam, Operation, Uuid } from '../../platform/index.js';
import { PictureImports } from './picture-imports.js';

const PictureImportView = z
  .object({
    pending: z.int(),
    succeeded: z.int(),
    failed: z.int(),
    failures: z.array(z.object({ row: z.int(), product_id: Uuid, url: z.string(), error: z.string() })),
  })
  .meta({ id: 'PictureImport' });

@ApiTags('Products')
@Requires('catalog.write')
@Controller('api/picture-imports')
export class PicturesController {
  constructor(private readonly pictures: PictureImports) {}

  @Get(':id')
  @Operation({
    summary: "Follow the fetching of an import's pictures",
    returns: PictureImportView,
    problems: ['picture_import_not_found'],
  })
  read(@IdParam() id: string): Promise<z.output<typeof PictureImportView>> {
    return this.pictures.progress(id);
  }
}
