import { api, byId, dataOf } from '../../api/client';
import { filesUrl } from '../../api/files-url';
import type { Schema } from '../../api/types';

export const HOUR = 3600;

export function temporaryLink(id: string, seconds: number): Promise<Schema<'TemporaryUrl'>> {
  return dataOf(api.POST('/api/files/{id}/temporary-url', { ...byId(id), body: { expires_in: seconds } }));
}

/** A link's signature stands in for the token, so the browser saves the file as it comes, however large it is. */
export async function download(id: string): Promise<void> {
  const { search } = new URL((await temporaryLink(id, HOUR)).url);
  const href = `${filesUrl()}/${id}${search}`;
  Object.assign(document.createElement('a'), { href, download: '' }).click();
}
