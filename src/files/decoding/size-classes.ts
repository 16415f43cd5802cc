import type { ImageFile } from '../content/images.js';

export type SizeClass = 'small' | 'medium' | 'large';

/** Each takes about half a second. */
const MAX_SMALL_INPUT = 16e6;
const MAX_SMALL_OUTPUT = 2.5e6;
const MAX_MEDIUM_OUTPUT = 8e6;

/** The output alone makes a render large, so a thumbnail never waits for one, whatever it is made from. */
export function sizeClassOf(image: ImageFile, output: number): SizeClass {
  if (output > MAX_MEDIUM_OUTPUT) return 'large';
  const input = image.width * image.height * image.frames * decodingCost(image);
  return input > MAX_SMALL_INPUT || output > MAX_SMALL_OUTPUT ? 'medium' : 'small';
}

/** Of a pixel, in time and memory, beside one of a PNG. */
function decodingCost({ codec, isProgressive }: ImageFile): number {
  if (codec === 'hevc' || codec === 'av1') return 8;
  return codec === 'jpeg' && !isProgressive ? 1 / 4 : 1;
}
