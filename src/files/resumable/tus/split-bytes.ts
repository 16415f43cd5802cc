/** Cuts a stream into runs of `size` bytes and a shorter last one. Read each run to its end before the next. */
export async function* splitBytes(
  bytes: AsyncIterable<Buffer>,
  size: number,
): AsyncGenerator<AsyncIterable<Buffer>> {
  const source = bytes[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);

  async function hasMore(): Promise<boolean> {
    while (rest.length === 0) {
      const next = await source.next();
      if (next.done) return false;
      rest = next.value;
    }
    return true;
  }

  async function* run(): AsyncGenerator<Buffer> {
    for (let room = size; room > 0 && (await hasMore());) {
      const chunk = rest.subarray(0, room);
      rest = rest.subarray(chunk.length);
      room -= chunk.length;
      yield chunk;
    }
  }

  while (await hasMore()) yield run();
}
