import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { until } from './patience.js';

export const MAIN = fileURLToPath(new URL('../../dist/src/main.js', import.meta.url));

/** One `holdfast serve`, through all its lives. It has a `url` only while it listens. */
export class Instance {
  /** Internal errors, and exits that nobody asked for. */
  mishaps = [];

  constructor(name, options) {
    Object.assign(this, { name, options });
  }

  async start() {
    const child = spawn(process.execPath, [MAIN, 'serve'], this.options);
    let stderr = '';
    this.child = child;
    child.stderr.setEncoding('utf8').on('data', (text) => (stderr = (stderr + text).slice(-2000)));
    createInterface(child.stdout).on('line', (line) => {
      const [, port] = /listening on port (\d+):/.exec(line) ?? [];
      if (port) this.url = `http://127.0.0.1:${port}`;
      if (line.includes('"msg":"Internal error"')) this.mishaps.push(line.slice(0, 2000));
    });
    this.closed = once(child, 'close').then(([code, signal]) => {
      this.url = null;
      if (this.child === child) this.mishaps.push(`It ended by itself (${signal ?? code}). ${stderr}`);
    });
    await until(`${this.name} listens`, () => {
      if (child.exitCode !== null) throw new Error(`${this.name} did not start: ${stderr}`);
      return this.url;
    });
  }

  async kill() {
    const { child } = this;
    this.child = this.url = null;
    child?.kill('SIGKILL');
    await this.closed;
  }
}
