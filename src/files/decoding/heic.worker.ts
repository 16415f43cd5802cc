import heic from 'heic-decode';
import { parentPort, workerData } from 'node:worker_threads';
import { type RawTiffOptions, tiffOf } from './raw-tiff.js';

export interface HeicTask extends RawTiffOptions {
  readonly bytes: Uint8Array;
  readonly primary: number;
}

const { bytes, primary, ...appearance } = workerData as HeicTask;
const picture = (await heic.all({ buffer: bytes }))[primary];
if (!picture) throw new Error('It has no primary picture');
const tiff = tiffOf(await picture.decode(), appearance);
parentPort?.postMessage(tiff, [tiff.buffer]);
