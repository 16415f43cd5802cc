import type { ProblemCode } from '../../platform/index.js';

/** What any way in may answer, for the OpenAPI document. */
export const UPLOAD_PROBLEMS: ProblemCode[] = [
  'upload_incomplete',
  'forbidden',
  'upload_stalled',
  'file_too_large',
  'quota_exceeded',
  'file_type_not_allowed',
  'file_infected',
  'scanner_unavailable',
  'storage_unavailable',
  'storage_full',
];
