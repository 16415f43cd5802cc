/** Calls the API with one token, or none. A plain object goes as JSON, and any other body as it is. */
export class Client {
  constructor(baseUrl, token, user) {
    Object.assign(this, { baseUrl, token, user });
  }

  /** Gives `{status, headers, body, bytes}`. `body` is parsed JSON, or else the text. */
  async request(method, path, body, headers = {}) {
    const isJson =
      Array.isArray(body) || (body && Object.getPrototypeOf(body)?.constructor.name === 'Object');
    const response = await fetch(new URL(path, this.baseUrl()), {
      method,
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
      duplex: 'half',
      redirect: 'manual',
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const answersJson =
      bytes.length > 0 && /^application\/(problem\+)?json/.test(response.headers.get('content-type'));
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: answersJson ? JSON.parse(bytes.toString()) : bytes.toString(),
      bytes,
    };
  }

  get = (path, headers) => this.request('GET', path, undefined, headers);
  head = (path, headers) => this.request('HEAD', path, undefined, headers);
  delete = (path, headers) => this.request('DELETE', path, undefined, headers);
  post = (path, body, headers) => this.request('POST', path, body, headers);
  put = (path, body, headers) => this.request('PUT', path, body, headers);
  patch = (path, body, headers) => this.request('PATCH', path, body, headers);
}

/** The body of a request that has to succeed. */
export async function ok(request) {
  const { status, body } = await request;
  if (status >= 300) throw new Error(`Expected success, but got ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** Asserts a refusal, and returns its body. */
export async function refused(request, status, code) {
  const response = await request;
  expect(response.body).toMatchObject({ status, code });
  expect(response.status).toBe(status);
  expect(response.headers['content-type']).toContain('application/problem+json');
  return response.body;
}

/** Asserts a 422 that names the field. */
export async function invalid(request, field, code = 'validation_failed') {
  const problem = await refused(request, 422, code);
  expect(problem.errors.map((error) => error.field)).toContain(field);
  return problem;
}
