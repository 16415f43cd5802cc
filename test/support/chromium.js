import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

// The headless shell has no windows to build, and so opens a page in half the time.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

const folders = (process.env.PATH ?? '').split(path.delimiter);

/** `CHROMIUM_PATH`, or else the first of those names on `PATH`. */
export const chromiumPath =
  process.env.CHROMIUM_PATH ||
  NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file));

export function launchChromium() {
  if (!chromiumPath) throw new Error('There is no Chromium on PATH. Install it, or set CHROMIUM_PATH.');
  return chromium.launch({
    executablePath: chromiumPath,
    // It would otherwise call its makers' servers. Nothing but loopback can be reached.
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--font-render-hinting=none',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}

/** Playwright's options for a browser that is logged in to a shop's console. With no token, it isn't. */
export function loggedIn(url, token) {
  const localStorage = token ? [{ name: 'holdfast.console.token', value: token }] : [];
  return { baseURL: url, storageState: { cookies: [], origins: [{ origin: url, localStorage }] } };
}
