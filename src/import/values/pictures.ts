export interface Picture {
  /** Where the file names it. */
  readonly row: number;
  readonly url: string;
  readonly altText: string | null;
}

const MAX_URL_LENGTH = 2048;

/** The entries of a cell that lists URLs. A comma within one, as image services write them, divides nothing. */
export function listedUrls(text: string): string[] {
  return text
    .split(/[|\n]|[,;](?=\s|$|https?:\/\/|\/\/)|\s(?=https?:\/\/)/i)
    .flatMap((entry) => entry.trim() || []);
}

/** Undefined if it is no address on the web. Pages leave out the scheme, and so do the files made from them. */
export function pictureUrl(text: string): string | undefined {
  const url = URL.parse(text.startsWith('//') ? `https:${text}` : text);
  return url && /^https?:$/.test(url.protocol) && url.href.length <= MAX_URL_LENGTH ? url.href : undefined;
}
