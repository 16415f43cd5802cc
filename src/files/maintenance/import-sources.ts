import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { errorCode, errorMessage, StartError } from '../../platform/index.js';
import { nameInUrl } from '../uploads/remote-files.js';

export interface ImportSource {
  /** A path on this machine, or a URL. */
  readonly location: string;
  readonly isUrl: boolean;
  /** Its path within the folder that was named, with forward slashes, or else just its name. */
  readonly relativePath: string;
}

/** What operating systems and archivers leave in folders. */
const CLUTTER = /^(\..*|thumbs\.db|desktop\.ini|__MACOSX)$/i;

/** Without their extensions, so that `A-17.jpg` comes before `A-17_2.jpg`. */
function naturally(a: string, b: string): number {
  return path.parse(a).name.localeCompare(path.parse(b).name, 'en', { numeric: true });
}

export function urlSource(url: string): ImportSource {
  return { location: url, isUrl: true, relativePath: nameInUrl(new URL(url)) };
}

/** Every file that the arguments stand for. A folder's are sorted as a person would: 2 before 10. */
export async function findSources(locations: readonly string[]): Promise<ImportSource[]> {
  const found = [];
  for (const location of locations) {
    const isUrl = /^https?:\/\//i.test(location);
    if (isUrl && !URL.canParse(location)) throw new StartError(`${location} is not a valid URL.`);
    found.push(isUrl ? [urlSource(location)] : await walk(location));
  }
  return found.flat();
}

/** `ancestors` keeps a symbolic link from leading in a circle. */
async function walk(
  location: string,
  names: string[] = [],
  ancestors: string[] = [],
): Promise<ImportSource[]> {
  const unreadable = (error: unknown): never => {
    const reason = errorCode(error) === 'ENOENT' ? 'there is no such file or folder' : errorMessage(error);
    throw new StartError(`Can't read ${location}: ${reason}.`);
  };
  const stats = await stat(location).catch(unreadable);
  if (stats.isFile())
    return [{ location, isUrl: false, relativePath: names.join('/') || path.basename(location) }];
  const real = await realpath(location);
  if (!stats.isDirectory() || ancestors.includes(real)) return [];
  const entries = (await readdir(location).catch(unreadable)).filter((name) => !CLUTTER.test(name));
  const found = [];
  for (const name of entries.sort(naturally)) {
    found.push(await walk(path.join(location, name), [...names, name], [...ancestors, real]));
  }
  return found.flat();
}
