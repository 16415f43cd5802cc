import path from 'node:path';
import { createDatabase } from '../support/database.js';
import { runCommand } from '../support/processes.js';
import { Shop } from '../support/shop.js';
import { scratchFolder } from '../support/test-run.js';

export const newFolder = () => path.join(scratchFolder(), 'backup');

/** Makes a backup that has to succeed, and gives the command's report. */
export async function backUp(shop, folder = newFolder()) {
  const { code, stderr, json } = await shop.cli(['backup', folder, '--json']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return json;
}

/** Gives a way to make empty places to restore into. Each can `restore` a folder, and then `serve`. */
export function useTargets() {
  const [databases, shops] = [[], []];
  afterAll(async () => {
    await Promise.all(shops.map((shop) => shop.close()));
    await Promise.all(databases.map((database) => database.drop()));
  });
  return async (settings = {}) => {
    const database = await createDatabase({ empty: true });
    const env = { DATABASE_URL: database.url, DATA_DIR: scratchFolder(), ...settings };
    databases.push(database);
    return {
      env,
      url: database.url,
      restore: (folder) => runCommand(['restore', folder, '--json'], env),
      serve() {
        shops.push(new Shop());
        return shops.at(-1).open(env, { url: database.url, drop() {} });
      },
    };
  };
}
