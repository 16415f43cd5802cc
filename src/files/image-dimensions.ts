import { Injectable } from '@nestjs/common';
import { Database } from '../platform/index.js';
import { StoredFile } from './file.entity.js';
import { ContentInspector } from './pipeline/content-inspector.js';

@Injectable()
export class ImageDimensions {
  constructor(
    private readonly db: Database,
    private readonly inspector: ContentInspector,
  ) {}

  /** Gives a stored image the dimensions that it would get as an upload: none, if it is damaged. */
  async remeasure(id: string): Promise<void> {
    const files = this.db.repository(StoredFile);
    const file = await files.findOneBy({ id });
    if (!file) return;
    const { width = null, height = null } =
      (await this.inspector.measure(file.path, file.type, 'anything')) ?? {};
    await files.update({ id }, { width, height });
  }
}
