import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';

export type HttpPlugin = (fastify: FastifyInstance) => Promise<void> | void;

/** Hooks and body parsers that modules add from their constructors. Only a server installs them. */
@Injectable()
export class HttpPlugins {
  private readonly plugins: HttpPlugin[] = [];

  add(plugin: HttpPlugin): void {
    this.plugins.push(plugin);
  }

  async install(fastify: FastifyInstance): Promise<void> {
    for (const plugin of this.plugins) await plugin(fastify);
  }
}
