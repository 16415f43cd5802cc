import { Injectable } from '@nestjs/common';
import contentDisposition from 'content-disposition';
import { unescape } from 'node:querystring';
import { OutboundClient, type OutboundResponse, Problem } from '../../platform/index.js';
import { extensionOfType } from '../content/content-type.js';
import { nameWith, parseFileName } from '../content/file-name.js';
import { UploadSettings } from '../files.settings.js';
import type { IncomingFile } from '../pipeline/upload-pipeline.js';

/** Files on other servers. */
@Injectable()
export class RemoteFiles {
  constructor(
    private readonly client: OutboundClient,
    private readonly settings: UploadSettings,
  ) {}

  /** The bytes can be read until `receive` returns. */
  fetch<Result>(
    { url, name }: { url: string; name?: string | null },
    receive: (file: IncomingFile) => Promise<Result>,
  ): Promise<Result> {
    return this.client.get(url, this.settings.FILES_URL_TIMEOUT_SECONDS * 1000, (response) => {
      if (response.status !== 200) {
        const detail = `${response.url.host} answered with status ${response.status}, and not with a file.`;
        throw new Problem('url_unreachable', detail).at('url');
      }
      const offered = offeredName(response) ?? nameInUrl(response.url);
      const declared = extensionOfType(String(response.headers['content-type']));
      const filename = nameWith(name ?? offered, parseFileName(offered).extension ?? declared);
      return receive({ filename, bytes: response.body });
    });
  }
}

export function nameInUrl({ pathname }: URL): string {
  return unescape(pathname.slice(pathname.lastIndexOf('/') + 1));
}

function offeredName({ headers }: OutboundResponse): string | undefined {
  try {
    return contentDisposition.parse(String(headers['content-disposition'])).parameters.filename;
  } catch {
    // Many servers write this header wrongly, and the URL has a name too.
    return undefined;
  }
}
