import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from './client.js';
import { SHORT_LIVED } from './node-flags.js';
import { scratchFolder, testRun } from './test-run.js';

function launch(args, env, cwd = scratchFolder()) {
  // A shop's own modules must share Nest with Holdfast, which a bundle keeps to itself.
  const program = testRun.bundled && !env?.HOLDFAST_MODULES ? testRun.bundled : [testRun.main];
  const child = spawn(process.execPath, [...SHORT_LIVED, ...program, ...args], {
    cwd,
    // Nothing of the machine's own settings gets in, and its time zone is one that no test uses.
    env: { PATH: process.env.PATH, TZ: 'Pacific/Chatham', AWS_EC2_METADATA_DISABLED: 'true', ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return { child, output, closed: once(child, 'close').then(([code]) => code) };
}

/** Runs the built `holdfast` to its end. `json` is its parsed output, if it was given `--json`. */
export async function runCommand(args, env, { input = '', cwd } = {}) {
  const { child, output, closed } = launch(args, env, cwd);
  child.stdin.end(input);
  const code = await closed;
  return {
    code,
    ...output,
    json: args.includes('--json') && output.stdout ? JSON.parse(output.stdout) : undefined,
  };
}

/** A real `holdfast serve` process on a loopback port. */
export class Instance {
  guest = this.as();
  admin = this.as({ token: testRun.adminToken });

  constructor(env = {}, args = [], cwd) {
    Object.assign(this, { env: { PORT: '0', ...env }, args, cwd });
  }

  /** A client of this instance, with the token of another client. */
  as({ token, user } = {}) {
    return new Client(() => this.url, token, user);
  }

  get log() {
    return this.output.stdout + this.output.stderr;
  }

  async start() {
    Object.assign(this, launch(['serve', ...this.args], this.env, this.cwd));
    const listening = new Promise((resolve) => {
      const look = () => {
        const [, port] = /listening on port (\d+):/.exec(this.output.stdout) ?? [];
        if (!port) return;
        this.child.stdout.off('data', look);
        resolve({ port });
      };
      this.child.stdout.on('data', look);
    });
    const { port } = await Promise.race([listening, this.closed.then(() => ({}))]);
    if (!port) throw new Error(`The server did not start:\n${this.log}`);
    // A restart comes back at the same address.
    this.env.PORT = port;
    this.url = `http://127.0.0.1:${port}`;
    return this;
  }

  /** Returns the exit code. */
  async stop(signal = 'SIGTERM') {
    this.child?.kill(signal);
    return this.closed;
  }

  async restart({ signal, env } = {}) {
    await this.stop(signal);
    Object.assign(this.env, env);
    return this.start();
  }
}
