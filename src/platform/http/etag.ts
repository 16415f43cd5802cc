/** Whether an `If-None-Match` names this tag. It compares weakly (RFC 9110). */
export function namesTag(ifNoneMatch: string, etag: string): boolean {
  return ifNoneMatch.trim() === '*' || ifNoneMatch.includes(`"${etag}"`);
}
