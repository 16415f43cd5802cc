import { fullName } from '../files/index.js';
import { invalid } from '../platform/index.js';
import type { AttachDto } from './attachments.dto.js';

export type Source =
  { fileId: string } | { url: string; name?: string | null } | { filename: string; bytes: Buffer[] };

const DETAILS = ['visibility', 'title', 'alt_text'] as const;

/** The fields that mean nothing beside each source. */
const OUT_OF_PLACE = {
  file_id: ['url', 'contents', 'name', 'extension', 'encoding', ...DETAILS],
  url: ['contents', 'extension', 'encoding'],
} as const;

/** Where the file of a JSON request comes from. */
export function sourceOf(request: AttachDto): Source {
  const { file_id, url, contents, name, extension, encoding } = request;
  for (const source of ['file_id', 'url'] as const) {
    const stray = request[source] && OUT_OF_PLACE[source].find((field) => request[field] !== undefined);
    if (stray) throw invalid(stray, `can't be given with ${source}`);
  }
  if (file_id) return { fileId: file_id };
  if (url) return { url, name };
  if (contents === undefined)
    throw invalid('file_id', 'is required, unless there is a url, contents or a multipart file');
  if (!name) throw invalid('name', 'is required with contents');
  if (!extension) throw invalid('extension', 'is required with contents');
  return {
    filename: name.toLowerCase().endsWith(`.${extension}`) ? name : fullName({ name, extension }),
    bytes: [encoding === 'base64' ? decodeBase64(contents) : Buffer.from(contents)],
  };
}

/** Node would skip what isn't base64, and so store other bytes than were meant. */
function decodeBase64(text: string): Buffer {
  const digits = text.replace(/^data:[^,]*;base64,|\s/g, '').replace(/==?$/, '');
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1) throw invalid('contents', 'must be valid base64');
  return Buffer.from(digits, 'base64');
}
