import { createServer } from 'node:net';
import { onLoopback } from './loopback.js';

export const MALWARE = 'HOLDFAST-TEST-SIGNATURE';

/** A server that speaks clamd's `INSTREAM`, and knows one signature. `clamd.answer` overrides its verdict. */
export function useClamd() {
  const clamd = { answer: null, scanned: [] };
  const command = 'zINSTREAM\0';

  function serve(socket) {
    let unread = Buffer.alloc(0);
    let chunks;
    socket.on('data', (data) => {
      unread = Buffer.concat([unread, data]);
      if (!chunks && unread.length >= command.length) {
        if (unread.toString('latin1', 0, command.length) !== command) return socket.end('UNKNOWN COMMAND\0');
        [chunks, unread] = [[], unread.subarray(command.length)];
      }
      while (chunks && unread.length >= 4 && unread.length >= 4 + unread.readUInt32BE()) {
        const length = unread.readUInt32BE();
        if (length === 0) return socket.end(verdict(Buffer.concat(chunks)));
        chunks.push(unread.subarray(4, 4 + length));
        unread = unread.subarray(4 + length);
      }
    });
  }

  function verdict(bytes) {
    clamd.scanned.push(bytes.length);
    return clamd.answer ?? (bytes.includes(MALWARE) ? 'stream: Test.Malware FOUND\0' : 'stream: OK\0');
  }

  beforeAll(async () => void Object.assign(clamd, await onLoopback(createServer(serve))));
  afterAll(() => clamd.stop());
  return clamd;
}
