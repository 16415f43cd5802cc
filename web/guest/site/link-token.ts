import { useLocation } from 'react-router';

/** The secret of a mailed link. It is in the fragment, which no server or log sees. */
export function useLinkToken(): string {
  const token = new URLSearchParams(useLocation().hash.slice(1)).get('token');
  // A mail program may take the end of the sentence into the link.
  return /^[\w-]+/.exec(token ?? '')?.[0] ?? '';
}
