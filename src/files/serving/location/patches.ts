/** Fills the bytes from `start` up to `end` with one value. Nothing moves, so offsets and ranges stay true. */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly value: number;
}

export function fill(start: number, length: number, value = 0): Patch {
  return { start, end: start + length, value };
}

export function overwrite(start: number, bytes: Buffer): Patch[] {
  return [...bytes].map((value, index) => fill(start + index, 1, value));
}

/** `bytes` are those at `position` of the whole. They are left as they are. */
export function patched(bytes: Buffer, position: number, patches: readonly Patch[]): Buffer {
  const touching = patches.filter(({ start, end }) => start < position + bytes.length && end > position);
  if (touching.length === 0) return bytes;
  const copy = Buffer.from(bytes);
  for (const { start, end, value } of touching)
    copy.fill(value, Math.max(start - position, 0), Math.min(end - position, copy.length));
  return copy;
}
