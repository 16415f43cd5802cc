interface PolicyOptions {
  /** Marks the styles that the page's own script adds. */
  nonce: string;
  /** Pictures are at the public address, whichever name the browser came by. */
  publicOrigin: string;
  /** The origins that may frame the page. */
  framedBy: readonly string[];
}

/** A page's content security policy: its own files and its own server, and nothing inline. */
export function pagePolicy({ nonce, publicOrigin, framedBy }: PolicyOptions): string {
  return [
    `default-src 'none'`,
    `script-src 'self'`,
    `style-src 'self' 'nonce-${nonce}'`,
    `font-src 'self'`,
    `img-src 'self' data: blob: ${publicOrigin}`,
    `connect-src 'self'`,
    `base-uri 'none'`,
    `form-action 'self'`,
    `frame-ancestors ${framedBy.join(' ') || `'none'`}`,
  ].join('; ');
}
