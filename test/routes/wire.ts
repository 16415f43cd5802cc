// Sends a request exactly as it is spelt, where fetch would tidy it up or refuse it.
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';

export const STRIPE_SECRET = 'whsec_loopback';

const BOUNDARY = 'edge-of-a-part';
/** Node refuses a request whose head is past 16 KiB before Holdfast sees it. */
const MAX_HEAD_VALUE = 4500;

/** A multipart body. A file is `{filename, bytes}`. */
export class Form {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

/** Gives `{status, type, text}`. An event stream is left as soon as it opens. */
export async function send(base, token, { method, segments, query, headers, body, isFromStripe }) {
  const [type, bytes] = encoded(body);
  const search = Object.entries(query)
    .map(([name, value]) => parameters(name, value).join('&').slice(0, MAX_HEAD_VALUE))
    .filter(Boolean);
  const request = http.request(base, {
    method,
    path: segments.map(escaped).join('/') + (search.length > 0 ? `?${search.join('&')}` : ''),
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(type && { 'content-type': type, 'content-length': bytes.length }),
      ...(isFromStripe && { 'stripe-signature': stripeSignature(bytes) }),
      ...headerLines(headers),
    },
  });
  const [response] = await once(request.end(bytes), 'response');
  const { statusCode: status, headers: answered } = response;
  const isEndless = answered['content-type']?.startsWith('text/event-stream');
  if (isEndless) response.destroy();
  return { status, type: answered['content-type'], text: isEndless ? '' : await text(response) };
}

function asText(value) {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function escaped(value) {
  // A lone surrogate has no UTF-8, so it stands for bytes that aren't any.
  const pieces = asText(value).split('\ud800');
  const whole = pieces.map((piece) => encodeURIComponent(piece.toWellFormed())).join('%ED%A0%80%');
  return whole.slice(0, MAX_HEAD_VALUE);
}

function parameters(name, value) {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((entry) => parameters(name, entry));
  if (typeof value !== 'object' || value === null) return [`${escaped(name)}=${escaped(value)}`];
  return Object.entries(value).map(([key, member]) => `${escaped(`${name}[${key}]`)}=${escaped(member)}`);
}

function headerLines(headers) {
  const line = (value) =>
    Buffer.from(asText(value).replace(/\p{Cc}/gu, ' '))
      .toString('latin1')
      .slice(0, MAX_HEAD_VALUE);
  const given = Object.entries(headers).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, line(value)]));
}

function encoded(body) {
  if (body === undefined) return [];
  if (Buffer.isBuffer(body)) return ['application/octet-stream', body];
  if (!(body instanceof Form)) return ['application/json', Buffer.from(JSON.stringify(body))];
  const parts = Object.entries(body).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value === undefined ? [] : formPart(name, value))),
  );
  const pieces = [...parts, `--${BOUNDARY}--\r\n`].map((piece) => Buffer.from(piece));
  return [`multipart/form-data; boundary=${BOUNDARY}`, Buffer.concat(pieces)];
}

function formPart(name, value) {
  const isFile = value?.bytes !== undefined;
  const filename = isFile ? `; filename*=UTF-8''${escaped(value.filename)}` : '';
  const head = `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"${filename}\r\n\r\n`;
  return [head, isFile ? value.bytes : asText(value), '\r\n'];
}

function stripeSignature(bytes = '') {
  const time = Math.floor(Date.now() / 1000);
  return `t=${time},v1=${createHmac('sha256', STRIPE_SECRET).update(`${time}.`).update(bytes).digest('hex')}`;
}
