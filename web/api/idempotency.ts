/** The keys of requests that may have been carried out, though no answer says so. */
const unanswered = new Map<string, string>();

/** `crypto.randomUUID` exists only on HTTPS and on loopback. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Gives a `POST` a key, and the same one when it is sent again after a lost answer, so that it happens once. */
export async function sendOnce(
  request: Request,
  send: (request: Request) => Promise<Response>,
): Promise<Response> {
  if (request.method !== 'POST' || request.headers.get('content-type') !== 'application/json')
    return send(request);
  const content = `${request.url} ${await request.clone().text()}`;
  const key = unanswered.get(content) ?? newKey();
  unanswered.set(content, key);
  request.headers.set('idempotency-key', key);
  const response = await send(request);
  if (response.status < 500) unanswered.delete(content);
  return response;
}
