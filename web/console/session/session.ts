import { useSyncExternalStore } from 'react';

const KEY = 'holdfast.console.token';
const listeners = new Set<() => void>();

/** The token that the server last refused. */
let refused: string | null = null;

function announce(): void {
  for (const listener of listeners) listener();
}
// A login or a logout in another tab counts here too.
addEventListener('storage', announce);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function currentToken(): string | null {
  return localStorage.getItem(KEY);
}

export function keepToken(token: string | null): void {
  if (token) localStorage.setItem(KEY, token);
  else localStorage.removeItem(KEY);
  announce();
}

type State = 'none' | 'valid' | 'expired';

function state(): State {
  const token = currentToken();
  return token === null ? 'none' : token === refused ? 'expired' : 'valid';
}

export function useSessionState(): State {
  return useSyncExternalStore(subscribe, state);
}

/** Asks for a login in the place of a token that the server has refused, and waits for it. */
export function renewal(token: string): Promise<void> {
  refused = token;
  return new Promise((resolve) => {
    const stop = subscribe(() => {
      if (state() !== 'valid') return;
      stop();
      resolve();
    });
    announce();
  });
}

/** Sends the token. A request that meets an expired login waits for a new one and goes again, so nothing is lost. */
export async function withSession(
  request: Request,
  next: (request: Request) => Promise<Response>,
): Promise<Response> {
  for (;;) {
    const token = currentToken();
    if (!token || request.headers.has('authorization')) return next(request);
    const attempt = request.clone();
    attempt.headers.set('authorization', `Bearer ${token}`);
    const response = await next(attempt);
    if (response.status !== 401) return response;
    // A wrong password is a 401 too.
    const { code } = (await response.clone().json()) as { code?: string };
    if (code !== 'invalid_token') return response;
    await renewal(token);
  }
}
