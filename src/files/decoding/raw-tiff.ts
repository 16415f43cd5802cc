export interface RawTiffOptions {
  readonly hasAlpha: boolean;
  readonly icc?: Uint8Array;
}

interface Rgba {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

const [LONG, UNDEFINED] = [4, 7];
const HEADER_BYTES = 256;

/** Wraps pixels in an uncompressed TIFF. sharp takes raw ones too, but then no colour profile with them. */
export function tiffOf(
  { width, height, data }: Rgba,
  { hasAlpha, icc = new Uint8Array() }: RawTiffOptions,
): Uint8Array<ArrayBuffer> {
  const channels = hasAlpha ? 4 : 3;
  const [start, length] = [HEADER_BYTES + icc.length, width * height * channels];
  const entries: [tag: number, value: number, type?: number, count?: number][] = [
    [256, width],
    [257, height],
    [258, 8], // BitsPerSample
    [262, 2], // PhotometricInterpretation: RGB
    [273, start], // StripOffsets
    [277, channels],
    [279, length], // StripByteCounts
  ];
  if (hasAlpha) entries.push([338, 2]); // ExtraSamples: alpha that isn't premultiplied
  if (icc.length > 0) entries.push([34675, HEADER_BYTES, UNDEFINED, icc.length]);

  const tiff = Buffer.alloc(start + length);
  let at = tiff.writeUInt16LE(entries.length, tiff.write('II*\0\x08\0\0\0'));
  for (const [tag, value, type = LONG, count = 1] of entries) {
    at = tiff.writeUInt16LE(type, tiff.writeUInt16LE(tag, at));
    at = tiff.writeUInt32LE(value, tiff.writeUInt32LE(count, at));
  }
  tiff.set(icc, HEADER_BYTES);
  at = start;
  for (let sample = 0; sample < data.length; sample++) {
    if (sample % 4 < channels) tiff[at++] = data[sample] ?? 0;
  }
  return tiff;
}
