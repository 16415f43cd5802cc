import createClient from 'openapi-fetch';
import createHooks from 'openapi-react-query';
import { sendOnce } from './idempotency';
import { errorOf } from './problems';
import type { paths } from './schema';

/** Where these pages are: `/admin` or `/book`, under the path of `PUBLIC_URL`. */
export const PAGES_PATH = document.documentElement.dataset.path ?? '';

/** The server, by the name that the browser came by. */
export const SERVER_URL = location.origin + PAGES_PATH.replace(/\/[^/]*$/, '');

async function send(request: Request): Promise<Response> {
  try {
    return await fetch(request);
  } catch (cause) {
    if (request.signal.aborted) throw cause;
    throw new Error("The server can't be reached. Check your connection, and try again.", { cause });
  }
}

type Transport = (request: Request) => Promise<Response>;
let transport: Transport = (request) => sendOnce(request, send);

/** Puts a step, such as adding a token, around every request. */
export function wrapRequests(step: (request: Request, next: Transport) => Promise<Response>): void {
  const next = transport;
  transport = (request) => step(request, next);
}

/** The API, typed from its OpenAPI document. A call throws unless it succeeds. */
export const api = createClient<paths>({
  baseUrl: SERVER_URL,
  querySerializer: { array: { style: 'form', explode: false } },
  async fetch(request) {
    const response = await transport(request);
    if (!response.ok) throw await errorOf(response);
    return response;
  },
});

/** Reads through the query cache: `queries.useQuery('get', '/api/orders/{id}', byId(id))`. */
export const queries = createHooks(api);

export function byId(id: string): { params: { path: { id: string } } } {
  return { params: { path: { id } } };
}

export async function dataOf<Data>(call: Promise<{ data?: Data }>): Promise<Data> {
  const { data } = await call;
  if (data === undefined) throw new Error('The server sent an empty answer.');
  return data;
}
