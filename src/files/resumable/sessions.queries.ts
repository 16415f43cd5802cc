import { type ProblemCode, statement } from '../../platform/index.js';
import type { FileDetailsDto } from '../files.dto.js';

export const STATUSES = ['receiving', 'assembling', 'complete', 'failed'] as const;

export interface NewSession {
  id: string;
  protocol: 'chunk' | 'tus';
  /** The id that the file will have. */
  fileId: string;
  filename: string;
  details: FileDetailsDto;
  /** Null until a tus client has declared it. */
  size: number | null;
  totalChunks: number | null;
  tusMetadata: Record<string, string | null> | null;
}

export interface Failure {
  code: ProblemCode;
  detail: string;
  extras: Record<string, unknown>;
}

export interface UploadSession extends NewSession {
  ownerId: string | null;
  status: (typeof STATUSES)[number];
  /** How many pieces it has. */
  received: number;
  receivedBytes: number;
  /** Of the piece that came last. */
  lastPosition: number | null;
  error: Failure | null;
  createdAt: Date;
  expiresAt: Date;
}

export interface ClaimedSession extends UploadSession {
  fromCustomer: boolean;
}

export const LIFETIME_HOURS = 24;
export const ASSEMBLY_LEASE_SECONDS = 15;

const COLUMNS = `
  id, protocol, owner_id AS "ownerId", file_id AS "fileId", filename, details, size,
  total_chunks AS "totalChunks", tus_metadata AS "tusMetadata", status, received,
  received_bytes AS "receivedBytes", last_position AS "lastPosition", error,
  created_at AS "createdAt", expires_at AS "expiresAt"`;

const SELECT = `SELECT ${COLUMNS} FROM upload_sessions WHERE id = $1 AND expires_at > now()`;
const UNATTENDED = `status = 'assembling' AND (assembler_until IS NULL OR assembler_until <= now())`;

export const insertSession = statement<[session: NewSession, ownerId: string], UploadSession>(`
  INSERT INTO upload_sessions
    (id, protocol, file_id, filename, details, size, total_chunks, tus_metadata, owner_id, expires_at)
  SELECT given.*, $2, now() + interval '${LIFETIME_HOURS} hours'
  FROM jsonb_to_record($1) AS given (id uuid, protocol text, "fileId" uuid, filename text, details jsonb,
    size bigint, "totalChunks" integer, "tusMetadata" jsonb)
  RETURNING ${COLUMNS}`);

export const findSession = statement<[id: string], UploadSession>(SELECT);
export const lockSession = statement<[id: string], UploadSession>(`${SELECT} FOR UPDATE`);

export const setSize = statement<[id: string, size: number]>(
  'UPDATE upload_sessions SET size = $2 WHERE id = $1',
);

export const findPositions = statement<[id: string], { position: number }>(
  'SELECT position FROM upload_pieces WHERE session_id = $1',
);

export const findPieces = statement<[id: string], { key: string }>(
  'SELECT key FROM upload_pieces WHERE session_id = $1 ORDER BY position',
);

export const findPiece = statement<[id: string, position: number], { key: string; size: number }>(
  'SELECT key, size FROM upload_pieces WHERE session_id = $1 AND position = $2',
);

export const putPiece = statement<
  [id: string, position: number, key: string, size: number, received: number, receivedBytes: number],
  UploadSession
>(`
  WITH piece AS (
    INSERT INTO upload_pieces (session_id, position, key, size) VALUES ($1, $2, $3, $4)
    ON CONFLICT (session_id, position) DO UPDATE SET key = $3, size = $4)
  UPDATE upload_sessions SET received = $5, received_bytes = $6, last_position = $2 WHERE id = $1
  RETURNING ${COLUMNS}`);

export const deletePieces = statement<[id: string], { key: string }>(
  'DELETE FROM upload_pieces WHERE session_id = $1 RETURNING key',
);

export const sealIfWhole = statement<[id: string], UploadSession>(`
  UPDATE upload_sessions SET status = 'assembling'
  WHERE id = $1 AND status = 'receiving' AND received_bytes = size AND received = coalesce(total_chunks, received)
  RETURNING ${COLUMNS}`);

export const claimAssembly = statement<[id: string], ClaimedSession>(`
  UPDATE upload_sessions SET assembler_until = now() + interval '${ASSEMBLY_LEASE_SECONDS} seconds'
  WHERE id = $1 AND ${UNATTENDED}
  RETURNING ${COLUMNS}, NOT EXISTS (SELECT FROM users WHERE users.id = owner_id AND role = 'admin') AS "fromCustomer"`);

export const setAssemblyLease = statement<[id: string, seconds: number]>(
  'UPDATE upload_sessions SET assembler_until = now() + make_interval(secs => $2) WHERE id = $1',
);

export const endSession = statement<[id: string, error: Failure | null], UploadSession>(`
  UPDATE upload_sessions SET status = CASE WHEN $2::jsonb IS NULL THEN 'complete' ELSE 'failed' END, error = $2
  WHERE id = $1 AND status IN ('receiving', 'assembling') RETURNING ${COLUMNS}`);

export const lockAnySession = statement<[id: string]>('SELECT FROM upload_sessions WHERE id = $1 FOR UPDATE');
export const deleteSession = statement<[id: string]>('DELETE FROM upload_sessions WHERE id = $1');

export const findUnattended = statement<[], { id: string }>(
  `SELECT id FROM upload_sessions WHERE ${UNATTENDED} AND expires_at > now()`,
);

export const findExpired = statement<[], { id: string }>(
  'SELECT id FROM upload_sessions WHERE expires_at <= now()',
);
