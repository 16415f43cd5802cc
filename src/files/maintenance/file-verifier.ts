import { Injectable } from '@nestjs/common';
import { MoreThan } from 'typeorm';
import { Database, isProblem, type ReportProgress } from '../../platform/index.js';
import { fullName } from '../content/file-name.js';
import { StoredFile } from '../file.entity.js';
import { checksumOf } from '../pipeline/fingerprint.js';
import { Storage } from '../storage/storage.js';

export interface FileFault {
  id: string;
  name: string;
  path: string;
  fault: 'missing' | 'corrupt';
}

const PAGE_SIZE = 8;

/** Reads every file's bytes back, and compares them with its checksum. It changes nothing. */
@Injectable()
export class FileVerifier {
  constructor(
    private readonly db: Database,
    private readonly storage: Storage,
  ) {}

  async verifyAll(report: ReportProgress): Promise<{ checked: number; faults: FileFault[] }> {
    const files = this.db.repository(StoredFile);
    const total = await files.count();
    const faults: FileFault[] = [];
    for (let checked = 0, after = 0; ;) {
      const page = await files.find({
        where: { seq: MoreThan(after) },
        order: { seq: 'ASC' },
        take: PAGE_SIZE,
      });
      const last = page.at(-1);
      if (!last) return { checked, faults };
      faults.push(...(await Promise.all(page.map((file) => this.faultsOf(file)))).flat());
      checked += page.length;
      after = last.seq;
      report(checked, Math.max(checked, total));
    }
  }

  private async faultsOf(file: StoredFile): Promise<FileFault[]> {
    const { id, path } = file;
    const checksum = await checksumOf(this.storage.read(path)).catch((error: unknown) => {
      if (isProblem(error, 'file_bytes_missing')) return null;
      throw error;
    });
    // A running server may have deleted the file since its row was read.
    if (checksum === file.checksum || !(await this.db.repository(StoredFile).existsBy({ id }))) return [];
    return [{ id, name: fullName(file), path, fault: checksum === null ? 'missing' : 'corrupt' }];
  }
}
