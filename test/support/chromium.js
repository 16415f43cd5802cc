import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** `CHROMIUM_PATH`, or else the first browser on `PATH`. */
export const chromiumPath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
    .find((file) => existsSync(file));

export function launchChromium() {
  if (!chromiumPath) throw new Error('There is no Chromium on PATH. Install it, or set CHROMIUM_PATH.');
  return chromium.launch({
    executablePath: chromiumPath,
    // It would otherwise call its makers' servers.
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
}

/** Playwright's options for a browser that is logged in to a shop's console. With no token, it isn't. */
export function loggedIn(url, token) {
  const localStorage = token ? [{ name: 'holdfast.console.token', value: token }] : [];
  return { baseURL: url, storageState: { cookies: [], origins: [{ origin: url, localStorage }] } };
}
