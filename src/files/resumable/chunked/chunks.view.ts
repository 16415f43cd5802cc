import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../../platform/index.js';
import { type UploadSession, STATUSES } from '../sessions.queries.js';

export const OpenedUploadView = z
  .object({ upload_id: Uuid, file_id: Uuid, total_chunks: z.int(), expires_at: Timestamp })
  .meta({ id: 'OpenedUpload' });
export type OpenedUploadView = z.output<typeof OpenedUploadView>;

export function openedUploadView({ id, fileId, totalChunks, expiresAt }: UploadSession): OpenedUploadView {
  return { upload_id: id, file_id: fileId, total_chunks: totalChunks ?? 0, expires_at: iso(expiresAt) };
}

const Progress = z.object({
  upload_id: Uuid,
  file_id: Uuid,
  received: z.int(),
  total_chunks: z.int(),
  progress: z.number().meta({ description: 'A percentage' }),
  complete: z.boolean(),
});

function progressOf({ id, fileId, received, totalChunks, status }: UploadSession): z.output<typeof Progress> {
  const total = totalChunks ?? 1;
  return {
    upload_id: id,
    file_id: fileId,
    received,
    total_chunks: total,
    progress: Math.round((received / total) * 10_000) / 100,
    complete: status === 'complete',
  };
}

export const ChunkView = Progress.extend({ chunk_index: z.int() }).meta({ id: 'ReceivedChunk' });
export type ChunkView = z.output<typeof ChunkView>;

export function chunkView({ session, index }: { session: UploadSession; index: number }): ChunkView {
  return { ...progressOf(session), chunk_index: index };
}

export const UploadStatusView = Progress.extend({
  status: z.enum(STATUSES),
  missing: z.array(z.int()),
  error: z.string().nullable(),
  error_code: z.string().nullable(),
  expires_at: Timestamp,
}).meta({ id: 'UploadStatus' });
export type UploadStatusView = z.output<typeof UploadStatusView>;

export function uploadStatusView({
  session,
  missing,
}: {
  session: UploadSession;
  missing: number[];
}): UploadStatusView {
  return {
    ...progressOf(session),
    status: session.status,
    missing,
    error: session.error?.detail ?? null,
    error_code: session.error?.code ?? null,
    expires_at: iso(session.expiresAt),
  };
}
