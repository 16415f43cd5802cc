import { declareProblems } from '../platform/index.js';

export const FILE_CODES = declareProblems({
  upload_incomplete: [400, 'The upload was cut short or malformed'],
  tus_request_invalid: [400, 'The request breaks the tus protocol'],
  file_private: [403, 'The file is private'],
  signature_invalid: [403, 'The signature is wrong'],
  signature_expired: [403, 'The temporary URL has expired'],
  file_not_found: [404, 'No such file'],
  file_bytes_missing: [404, "The file's bytes are gone from storage"],
  upload_not_found: [404, 'No such upload'],
  upload_stalled: [408, 'The upload has stalled'],
  upload_offset_mismatch: [409, 'The upload is at another offset'],
  upload_failed: [410, 'The upload has failed'],
  tus_version_unsupported: [412, 'Unsupported tus version'],
  file_too_large: [413, 'The file is too large'],
  quota_exceeded: [413, 'The storage quota is used up'],
  file_type_not_allowed: [415, 'The type of file is not allowed'],
  range_not_satisfiable: [416, 'The range lies outside the file'],
  file_infected: [422, 'The file contains malware'],
  upload_size_mismatch: [422, "The chunks don't add up to the file's size"],
  image_undecodable: [422, "The image can't be decoded"],
  image_too_many_pixels: [422, 'The image has too many pixels'],
  image_dimensions_invalid: [422, 'The image is too small or too large'],
  storage_unavailable: [503, 'Storage is unavailable'],
  scanner_unavailable: [503, 'The malware scanner is unavailable'],
  renderer_busy: [503, 'Too many images are waiting to be resized'],
  storage_full: [507, 'Storage is full'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    files: keyof typeof FILE_CODES;
  }
}
