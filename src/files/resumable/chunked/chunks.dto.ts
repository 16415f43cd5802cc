import { z } from 'zod';
import { integerText, line, Uuid } from '../../../platform/index.js';
import { Extension, FileDetailsDto } from '../../files.dto.js';

const MAX_CHUNKS = 10_000;

export const InitChunksDto = FileDetailsDto.extend({
  filename: line(1024),
  filesize: z.int().min(1),
  total_chunks: z.int().min(1).max(MAX_CHUNKS),
  // A browser's File gives the empty string for a type that it doesn't know.
  mime_type: z.string().trim().max(255).nullish(),
  extension: Extension.or(z.literal('')).nullish(),
});
export type InitChunksDto = z.output<typeof InitChunksDto>;

/** In a form's fields, or in the query. */
export const ChunkAddress = z.object({ upload_id: Uuid, chunk_index: integerText(0, MAX_CHUNKS - 1) });
export type ChunkAddress = z.output<typeof ChunkAddress>;

export const ChunkQuery = ChunkAddress.partial();
export type ChunkQuery = z.output<typeof ChunkQuery>;
