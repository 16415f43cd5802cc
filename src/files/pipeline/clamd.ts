import { once } from 'node:events';
import { connect, type NetConnectOpts, type Socket } from 'node:net';
import { errorCode, errorMessage, Problem } from '../../platform/index.js';

/** Has clamd scan the bytes with its `INSTREAM` command. Anything but a clean verdict is a refusal. */
export async function requireClean(
  address: NetConnectOpts,
  bytes: AsyncIterable<Buffer>,
  timeoutMs: number,
): Promise<void> {
  const verdict = await ask(address, bytes, timeoutMs).catch((cause: unknown) => {
    throw cause instanceof Problem ? cause : unavailable(reasonOf(cause), cause);
  });
  if (verdict === 'stream: OK') return;
  const [, signature] = /^stream: (.+) FOUND$/.exec(verdict) ?? [];
  // With AlertExceedsMax, this is how clamd says that it hasn't read everything.
  if (signature?.startsWith('Heuristics.Limits.Exceeded')) {
    throw new Problem('file_too_large', `The malware scanner can't check all of the file (${signature}).`);
  }
  if (signature) {
    throw new Problem('file_infected', `The malware scanner found ${signature} in the file.`, {
      signature,
    }).at('file');
  }
  if (verdict.includes('size limit exceeded')) {
    throw new Problem('file_too_large', "The file is larger than the malware scanner's StreamMaxLength.");
  }
  throw unavailable(verdict.slice(0, 200));
}

async function ask(
  address: NetConnectOpts,
  bytes: AsyncIterable<Buffer>,
  timeoutMs: number,
): Promise<string> {
  const socket = connect(address);
  socket.setTimeout(timeoutMs, () => socket.destroy(new Error('it timed out')));
  try {
    await once(socket, 'connect');
    const [verdict] = await Promise.all([readVerdict(socket), send(socket, bytes)]);
    return verdict;
  } finally {
    socket.destroy();
  }
}

/** Each chunk follows its length, and a length of zero ends them. */
async function send(socket: Socket, bytes: AsyncIterable<Buffer>): Promise<void> {
  socket.write('zINSTREAM\0');
  for await (const chunk of bytes) {
    // clamd answers and hangs up as soon as it has had too much.
    if (!socket.writable) return;
    if (chunk.length === 0) continue;
    const length = Buffer.alloc(4);
    length.writeUInt32BE(chunk.length);
    await new Promise((written) => socket.write(Buffer.concat([length, chunk]), written));
  }
  if (socket.writable) socket.write(Buffer.alloc(4));
}

async function readVerdict(socket: Socket): Promise<string> {
  let text = '';
  for await (const chunk of socket) {
    text += String(chunk);
    if (text.includes('\0')) break;
  }
  return text.replace(/\0.*/s, '').trim() || 'it hung up';
}

/** A write that meets the closed socket can beat the answer that says why it was closed. */
function reasonOf(error: unknown): string {
  const code = errorCode(error);
  if (code === 'EPIPE' || code === 'ECONNRESET') return 'it hung up, as it does past its StreamMaxLength';
  return code ?? errorMessage(error);
}

function unavailable(reason: string, cause?: unknown): Problem {
  const detail = `The malware scanner can't check the file (${reason}), so it was not stored.`;
  return new Problem('scanner_unavailable', detail, {}, { cause });
}
