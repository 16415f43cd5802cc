import { applyDecorators, Controller, Get, Head, Param, Query, Res } from '@nestjs/common';
import { ApiExcludeEndpoint, ApiQuery, ApiTags, type SchemaObject } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { ServesBytes } from '../files/index.js';
import { Access, invalid } from '../platform/index.js';
import { RenditionQuery } from './renditions/rendition-spec.js';
import { ImageQuery } from './warehouse.dto.js';
import { WarehouseService } from './warehouse.service.js';

function Serves(summary: string): MethodDecorator {
  const query = RenditionQuery.extend(ImageQuery.shape);
  const { properties = {} } = z.toJSONSchema(query, { io: 'input', target: 'openapi-3.0' }) as SchemaObject;
  return applyDecorators(
    ServesBytes(summary, ['image_undecodable', 'image_too_many_pixels', 'rate_limited', 'renderer_busy']),
    ...Object.entries(properties).map(([name, schema]) => ApiQuery({ name, required: false, schema })),
  );
}

/** Each HEAD comes before its GET, or Fastify would add one of its own that reads the whole file. */
@ApiTags('Warehouse')
@Access('public')
@Controller()
export class WarehouseController {
  constructor(private readonly warehouse: WarehouseService) {}

  @Head()
  @Serves('Read the headers for an identifier in the query')
  @ApiQuery({ name: 'id', type: String })
  headByQuery(@Query('id') id: unknown, @Res() reply: FastifyReply): Promise<void> {
    return this.serveByQuery(id, reply);
  }

  @Get()
  @Serves('Serve by an identifier in the query')
  @ApiQuery({ name: 'id', type: String })
  serveByQuery(@Query('id') id: unknown, @Res() reply: FastifyReply): Promise<void> {
    if (typeof id !== 'string')
      throw invalid('id', id === undefined ? 'is required' : 'must be given only once');
    return this.serve(id, reply);
  }

  @Head(':identifier')
  @Serves('Read the headers of a file, an asset or a rendition')
  head(@Param('identifier') identifier: string, @Res() reply: FastifyReply): Promise<void> {
    return this.serve(identifier, reply);
  }

  @Get(':identifier')
  @Serves('Serve a file, an asset or a rendition. The identifier may have slashes')
  serve(@Param('identifier') identifier: string, @Res() reply: FastifyReply): Promise<void> {
    return this.warehouse.serve(identifier, reply.request.query, reply);
  }

  // OpenAPI has no way to say that a parameter spans segments, so these two stay out of the document.
  @Head('*')
  @ApiExcludeEndpoint()
  headByPath(@Param('*') path: string, @Res() reply: FastifyReply): Promise<void> {
    return this.serve(path, reply);
  }

  @Get('*')
  @ApiExcludeEndpoint()
  serveByPath(@Param('*') path: string, @Res() reply: FastifyReply): Promise<void> {
    return this.serve(path, reply);
  }
}
