import { dateAt } from '../../format/time';

/** The server's time, less the time since this page was loaded. */
let offset = Date.now() - performance.now();

/** A guest's clock can be wrong by hours, so the time is taken from the server's answers. */
export async function readingServerClock(
  request: Request,
  next: (request: Request) => Promise<Response>,
): Promise<Response> {
  const response = await next(request);
  // The header has whole seconds. A second more never promises time that isn't left.
  const told = Date.parse(response.headers.get('date') ?? '') + 1000 - performance.now();
  if (Math.abs(told - offset) > 2000) offset = told;
  return response;
}

export function serverNow(): number {
  return offset + performance.now();
}

export function serverToday(zone?: string): string {
  return dateAt(serverNow(), zone);
}
