import type { FileHandle } from 'node:fs/promises';

/** Bytes that can be read at any place. A read past the end comes back short. */
export interface ByteSource {
  readonly size: number;
  read(start: number, length: number): Buffer | Promise<Buffer>;
}

const READ_AHEAD = 64 * 1024;

export function bytesInMemory(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) };
}

export function bytesInFile(file: FileHandle, size: number): ByteSource {
  let [block, position] = [Buffer.alloc(0), 0];
  return {
    size,
    async read(start, length) {
      if (start >= size) return Buffer.alloc(0);
      if (start < position || start + length > position + block.length) {
        const room = Buffer.allocUnsafe(Math.max(length, READ_AHEAD));
        const { bytesRead } = await file.read(room, 0, room.length, start);
        [block, position] = [room.subarray(0, bytesRead), start];
      }
      return block.subarray(start - position, start - position + length);
    },
  };
}
