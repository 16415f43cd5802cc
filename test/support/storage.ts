import { DeleteObjectCommand, paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { startS3 } from './s3-server.js';
import { Shop } from './shop.js';
import { scratchFolder } from './test-run.js';
import { eventually } from './waiting.js';

export const BACKENDS = ['LOCAL', 'S3'];

function filesUnder(root) {
  if (!existsSync(root)) return [];
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)));
}

/** A backend as an operator sees it, behind the server's back. `keys()` includes unfinished writes. */
export async function openBackend(name) {
  if (name === 'LOCAL') {
    const root = scratchFolder();
    return {
      root,
      env: { FILES_LOCAL_FILE_DIR: root },
      keys: async () => filesUnder(root).sort(),
      remove: async (key) => rmSync(path.join(root, key)),
      async write(key, bytes) {
        mkdirSync(path.dirname(path.join(root, key)), { recursive: true });
        writeFileSync(path.join(root, key), bytes);
      },
      stop: async () => {},
    };
  }
  const s3 = await startS3();
  const { client, bucket: Bucket } = s3;
  return Object.assign(s3, {
    async keys() {
      const keys = [...s3.openUploads.values()].map((key) => `drafts/${key}`);
      for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket })) {
        keys.push(...Contents.map(({ Key }) => Key));
      }
      return keys.sort();
    },
    remove: (Key) => client.send(new DeleteObjectCommand({ Bucket, Key })),
    write: (Key, Body) => new Upload({ client, params: { Bucket, Key, Body } }).done(),
  });
}

/** Like `useShop`, on one of the `BACKENDS`, which is `shop.backend`. */
export function useShopOn(backendName, env = {}) {
  const shop = new Shop();
  const temporary = scratchFolder();
  beforeAll(async () => {
    shop.backend = await openBackend(backendName);
    await shop.open({ ...shop.backend.env, TMPDIR: temporary, ...(typeof env === 'function' ? env() : env) });
  });
  afterAll(() => shop.close().finally(() => shop.backend.stop()));

  /** Every row, object and temporary file that an upload could leave. Renditions come in their own time. */
  shop.traces = async () => ({
    keys: (await shop.backend.keys()).filter((key) => !key.startsWith('renditions/')),
    temporary: readdirSync(temporary),
    rows: await shop.sql(`
      SELECT path AS key FROM files UNION ALL SELECT key FROM pending_objects
      UNION ALL SELECT key FROM upload_pieces UNION ALL SELECT key FROM discarded_objects ORDER BY 1`),
  });

  /** Waits until storage stands still. */
  shop.settled = () =>
    eventually(async () => {
      expect(
        await shop.sql('SELECT task_identifier, locked_at, last_error FROM graphile_worker.jobs'),
      ).toEqual([]);
      // A rendition is written after its job or its request has ended, and has a draft until then.
      expect(await shop.sql('SELECT key FROM renditions WHERE checksum IS NULL')).toEqual([]);
    });

  /** Asserts that `action` leaves nothing behind. */
  shop.leavingNothing = async (action) => {
    await shop.settled();
    const before = await shop.traces();
    const result = await action();
    await eventually(async () => expect(await shop.traces()).toEqual(before), { seconds: 20 });
    return result;
  };
  return shop;
}
