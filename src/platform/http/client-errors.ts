import type { Duplex } from 'node:stream';
import { errorCode } from '../problems/causes.js';
import { Problem } from '../problems/problem.js';
import { PROBLEM_JSON } from './problem.filter.js';

const CAUSES: Partial<Record<string, string>> = {
  HPE_HEADER_OVERFLOW: 'The URL and the headers together must be at most 16 KiB.',
  HPE_INVALID_URL: 'The URL has a character that must be percent-encoded, such as an accented letter.',
};

/** For what Node's parser gives up on, before there is a request to reply to. */
export function refuseUnreadable(error: Error, socket: Duplex): void {
  if (!socket.writable || errorCode(error) === 'ECONNRESET') {
    socket.destroy();
    return;
  }
  const detail = CAUSES[errorCode(error) ?? ''] ?? `This is not a whole HTTP request: ${error.message}.`;
  const body = JSON.stringify(new Problem('bad_request', detail));
  const head = [
    'HTTP/1.1 400 Bad Request',
    `Content-Type: ${PROBLEM_JSON}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}
