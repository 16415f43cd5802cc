import { type KeptObject, keptAssets, keptObjects, type Storage, withoutDeletions } from '../files/index.js';
import {
  type ReportProgress,
  type Snapshot,
  VERSION,
  withConnection,
  withSnapshot,
} from '../platform/index.js';
import { BackupWriter } from './backup-writer.js';
import { fewAtOnce } from './few-at-once.js';
import { FORMAT, MANIFEST, type Manifest, STORAGE, tableFile } from './format.js';
import { packRows } from './packed-rows.js';
import type { Shop } from './shop.js';

/** What the shop had lost before it was backed up. */
export interface LostObject {
  readonly path: string;
  readonly fault: 'missing' | 'corrupt';
}

export interface BackupReport {
  readonly takenAt: string;
  readonly rows: number;
  readonly files: number;
  readonly bytes: number;
  readonly faults: LostObject[];
}

/** Saves the database as of one instant, with the objects that it named then. One that fails leaves nothing. */
export async function backUp(shop: Shop, folder: string, report: ReportProgress): Promise<BackupReport> {
  const writer = await BackupWriter.create(folder);
  try {
    const result = await withConnection(shop.url, shop.schema, (connection) =>
      withoutDeletions(connection, async () => {
        // The snapshot ends before the files are copied, which may take hours: PostgreSQL can't vacuum past it.
        const [manifest, named] = await withSnapshot(connection, shop.schema, async (snapshot) => {
          return [await saveDatabase(snapshot, writer, report), await keptObjects(connection)] as const;
        });
        const objects = [...named, ...(await keptAssets(shop.storage))];
        const faults = await saveObjects(objects, shop.storage, writer, report);
        const files = objects.length - faults.filter(({ fault }) => fault === 'missing').length;
        return { takenAt: manifest.takenAt, rows: rowsIn(manifest), files, faults };
      }),
    );
    await writer.finish();
    return { ...result, bytes: writer.bytes };
  } catch (error) {
    await writer.discard();
    throw error;
  }
}

async function saveDatabase(
  snapshot: Snapshot,
  writer: BackupWriter,
  report: ReportProgress,
): Promise<Manifest> {
  const { takenAt, migrations, ownMigrations, tables, sequences } = snapshot;
  const manifest: Manifest = {
    format: FORMAT,
    holdfast: VERSION,
    takenAt,
    migrations,
    ownMigrations,
    tables,
    sequences,
  };
  let done = 0;
  for (const table of tables) {
    await writer.write(tableFile(table.name), packRows(snapshot.read(table)));
    report((done += table.rows), rowsIn(manifest));
  }
  await writer.write(MANIFEST, [Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`)]);
  return manifest;
}

async function saveObjects(
  objects: KeptObject[],
  storage: Storage,
  writer: BackupWriter,
  report: ReportProgress,
): Promise<LostObject[]> {
  const faults: LostObject[] = [];
  const save = async ({ key, checksum }: KeptObject): Promise<void> => {
    const object = await storage.open(key);
    if (!object) return void faults.push({ path: key, fault: 'missing' });
    const written = await writer.write(STORAGE + key, object.stream).finally(() => object.stream.destroy());
    if (checksum !== null && written !== checksum) faults.push({ path: key, fault: 'corrupt' });
  };
  await fewAtOnce(objects, save, report);
  return faults.sort((a, b) => a.path.localeCompare(b.path));
}

function rowsIn({ tables }: Manifest): number {
  return tables.reduce((sum, { rows }) => sum + rows, 0);
}
