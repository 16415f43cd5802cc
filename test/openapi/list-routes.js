// Loaded into a server before its own code. It prints each route as Fastify learns of it.
import { subscribe } from 'node:diagnostics_channel';

subscribe('fastify.initialization', ({ fastify }) => {
  fastify.addHook('onRoute', ({ method, url }) => {
    for (const name of [method].flat()) console.log(`route: ${name} ${url}`);
  });
});
