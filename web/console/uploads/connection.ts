import { DefaultHttpStack, DetailedError, type HttpResponse, type Upload } from 'tus-js-client';
import { filesUrl } from '../../api/files-url';
import { errorOf, isRefusal } from '../../api/problems';
import { currentToken, renewal } from '../session/session';

const endpoint = (): string => `${filesUrl()}/tus`;

/** Some five minutes in all. They start again whenever bytes get through. */
const RETRY_DELAYS = [0, 1000, 3000, ...Array.from({ length: 60 }, () => 5000)];

/** The upload is someone else's, has expired or was refused, so only a new one can succeed. */
const GONE = [403, 404, 410];

/** An answer other than success, which `error` words. */
class Unsuccessful extends Error {
  constructor(
    readonly error: Error,
    readonly isTemporary: boolean,
  ) {
    super(error.message);
  }
}

/** The server names an upload by its public address, and the page may connect only to the one it came by. */
class OwnOriginStack extends DefaultHttpStack {
  override createRequest(method: string, url: string): ReturnType<DefaultHttpStack['createRequest']> {
    return super.createRequest(method, endpoint() + url.slice(url.lastIndexOf('/tus') + '/tus'.length));
  }
}

/** How tus reaches the server: with the session's token, and again after a break or an expired login. */
export function connection(signal?: AbortSignal): Upload['options'] {
  let token: string | null = null;
  return {
    endpoint: endpoint(),
    httpStack: new OwnOriginStack({}),
    retryDelays: RETRY_DELAYS,
    onBeforeRequest(request) {
      signal?.throwIfAborted();
      token = currentToken();
      if (token) request.setHeader('authorization', `Bearer ${token}`);
    },
    // Left to itself, tus starts from the first byte after any failure to read the offset.
    async onAfterResponse(request, response) {
      const status = response.getStatus();
      if (status < 400 || (request.getMethod() === 'HEAD' && GONE.includes(status))) return;
      if (status === 401 && token) await renewal(token);
      const error = await errorOf(asResponse(response));
      const isOutage = status >= 500 && !isRefusal(error);
      throw new Unsuccessful(error, isOutage || [401, 409, 429].includes(status));
    },
    onShouldRetry: ({ causingError: cause }) =>
      !signal?.aborted && (cause instanceof Unsuccessful ? cause.isTemporary : cause !== null),
  };
}

/** An error of tus in the user's words. */
export function reasonOf(error: unknown): Error {
  const cause = error instanceof DetailedError ? error.causingError : null;
  return cause instanceof Unsuccessful
    ? cause.error
    : new Error('The upload broke off. Check your connection, and try again.', { cause: error });
}

function asResponse(response: HttpResponse): Response {
  const body = response.getBody();
  const type = (body && response.getHeader('content-type')) ?? '';
  return new Response(body, { status: response.getStatus(), headers: { 'content-type': type } });
}
