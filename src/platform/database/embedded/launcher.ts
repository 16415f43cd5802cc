import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { lchown, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { StartError } from '../../config/start-error.js';

const NOBODY = 65534;

const KEEP_DAC_OVERRIDE = [
  '--clear-groups',
  '--securebits=+no_setuid_fixup',
  '--inh-caps=+dac_override',
  '--ambient-caps=+dac_override',
];

/** Runs PostgreSQL's programs, which refuse to run as root, as a user that they accept. */
export interface Launcher {
  run(program: string, args: string[]): Promise<void>;
  /** Gives a folder and all in it to that user. */
  adopt(folder: string): Promise<void>;
}

interface Way {
  prefix: string[];
  /** The user that the process really is, and who therefore owns its files. */
  owner?: number;
  spawnAs?: number;
}

export async function findLauncher(binaries: string, cluster: string): Promise<Launcher> {
  if (process.getuid?.() !== 0) return launcher(binaries, { prefix: [] });

  const user = (existsSync(cluster) && (await stat(cluster)).uid) || NOBODY;
  const ways: Way[] = [
    { prefix: [], owner: user, spawnAs: user },
    // Under /root no other user gets in. In a user namespace with no mapping, root appears as nobody.
    { prefix: ['unshare', '--user'], owner: 0 },
    // Containers often forbid namespaces, but let another user keep root's right to pass through folders.
    { prefix: ['setpriv', `--reuid=${user}`, `--regid=${user}`, ...KEEP_DAC_OVERRIDE], owner: user },
  ];
  const probe = ['sh', '-c', 'cd "$0" && cd "$1"', binaries, path.dirname(cluster)];
  for (const way of ways) {
    const works = await execute(way, probe, 'ignore').then(
      () => true,
      () => false,
    );
    if (works) return launcher(binaries, way);
  }
  throw new StartError(
    `PostgreSQL won't run as root, and user ${user} can't reach ${binaries} or DATA_DIR. ` +
      'Start as an ordinary user, move Holdfast to a folder open to all, or set DATABASE_URL.',
  );
}

function launcher(binaries: string, way: Way): Launcher {
  return {
    run(program, args) {
      // On Windows the server inherits every pipe of the pg_ctl that starts it, and never closes one.
      const stderr = program === 'pg_ctl' && args[0] === 'start' ? 'ignore' : 'pipe';
      return execute(way, [path.join(binaries, program), ...args], stderr);
    },
    async adopt(folder) {
      const { owner } = way;
      if (owner === undefined || (await stat(folder)).uid === owner) return;
      for (const name of await readdir(folder, { recursive: true }))
        await lchown(path.join(folder, name), owner, owner);
      await lchown(folder, owner, owner);
    },
  };
}

async function execute(
  { prefix, spawnAs }: Way,
  command: string[],
  stderr: 'pipe' | 'ignore',
): Promise<void> {
  const [file = '', ...args] = [...prefix, ...command];
  // The server gets none of our secrets, and no PG* variable of the user's can redirect it.
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' };
  const child = spawn(file, args, {
    env,
    cwd: path.parse(process.cwd()).root,
    uid: spawnAs,
    gid: spawnAs,
    stdio: ['ignore', 'ignore', stderr],
    windowsHide: true,
  });
  let complaint = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (complaint += text));
  await once(child, 'close');
  if (child.exitCode === 0) return;
  const ending = child.signalCode ?? `code ${String(child.exitCode)}`;
  throw new Error(`${command.join(' ')} ended with ${ending}. ${complaint}`.trim());
}
