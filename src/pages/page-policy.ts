interface PolicyOptions {
  /** Marks the styles that the page's own script adds. */
  nonce: string;
  /** Pictures are at the public address or a CDN's, whichever name the browser came by. */
  picturesFrom: readonly string[];
  /** The origins that may frame the page. */
  framedBy: readonly string[];
}

/** A page's content security policy: its own files and its own server, and nothing inline. */
export function pagePolicy({ nonce, picturesFrom, framedBy }: PolicyOptions): string {
  return [
    `default-src 'none'`,
    `script-src 'self'`,
    `style-src 'self' 'nonce-${nonce}'`,
    `font-src 'self'`,
    `img-src 'self' data: blob: ${picturesFrom.join(' ')}`,
    `connect-src 'self'`,
    `base-uri 'none'`,
    `form-action 'self'`,
    `frame-ancestors ${framedBy.join(' ') || `'none'`}`,
  ].join('; ');
}
