import type { Middleware } from 'openapi-fetch';
import { SERVER_URL } from './client';
import { shop } from './shop';

/** Where the file routes are. A shop may have moved them from where the client's types have them. */
export function filesUrl(): string {
  return SERVER_URL + shop().files_path;
}

export const toFilesUrl: Middleware = {
  async onRequest({ request, schemaPath }) {
    if (!schemaPath.startsWith('/api/files')) return request;
    const { method, headers, signal } = request;
    // A browser would send the body of a copied request as a stream, which needs HTTP/2.
    const body = (await request.text()) || null;
    return new Request(request.url.replace(`${SERVER_URL}/api/files`, filesUrl()), {
      method,
      headers,
      signal,
      body,
    });
  },
};
