import type { INestApplicationContext } from '@nestjs/common';
import { AttachmentsService } from '../../attachments/index.js';
import { ProductsService } from '../../catalog/index.js';
import {
  AssetImporter,
  type FileDetailsDto,
  FileImporter,
  type ImportSource,
  skuNames,
} from '../../files/index.js';
import type { ModelRef } from '../../platform/index.js';

/** Where imported files go. With none of `to`, `match` and `assets`, they are only stored. */
export interface Destination extends Pick<FileDetailsDto, 'visibility'> {
  to?: ModelRef;
  match?: 'sku';
  as?: string;
  assets?: boolean;
  prefix?: string;
}

export interface ImportedFile {
  status: 'imported' | 'attached' | 'unchanged' | 'unmatched' | 'failed';
  file_id?: string;
  model?: ModelRef;
  /** An asset's identifier. */
  path?: string;
  error?: string;
}

interface Target {
  model: ModelRef;
  placement: { as?: string; order?: number };
}

export type ImportOne = (source: ImportSource) => Promise<ImportedFile>;

/** Checks the destination, and returns what to do with each source. */
export async function planImport(
  app: INestApplicationContext,
  sources: ImportSource[],
  { to, match, as, assets, prefix, visibility }: Destination,
): Promise<ImportOne> {
  if (assets) {
    return async (source) => {
      const { path, isNew } = await app.get(AssetImporter).import(source, prefix);
      return { status: isNew ? 'imported' : 'unchanged', path };
    };
  }
  if (match) {
    const targetOf = await matchSkus(app, sources, as ?? 'gallery');
    return async (source) => {
      const target = targetOf(source);
      return target ? importFile(app, source, { visibility }, target) : { status: 'unmatched' };
    };
  }
  if (!to) return (source) => importFile(app, source, { visibility });
  const { type, id, confidential } = await app.get(AttachmentsService).requireChangeable(to);
  const details: FileDetailsDto = { visibility: confidential ? 'private' : visibility };
  return (source) => importFile(app, source, details, { model: { type, id }, placement: { as } });
}

function importFile(
  app: INestApplicationContext,
  source: ImportSource,
  details: FileDetailsDto,
  target?: Target,
): Promise<ImportedFile> {
  return app.get(FileImporter).import(source, details, async ({ file, isNew }): Promise<ImportedFile> => {
    const attached =
      target && (await app.get(AttachmentsService).attach(target.model, file.id, target.placement));
    const status = isNew ? 'imported' : attached?.isNew ? 'attached' : 'unchanged';
    return { status, file_id: file.id, model: target?.model };
  });
}

async function matchSkus(
  app: INestApplicationContext,
  sources: ImportSource[],
  as: string,
): Promise<(source: ImportSource) => Target | undefined> {
  const skus = sources.flatMap(({ relativePath }) => skuNames(relativePath).map(({ sku }) => sku));
  const products = await app.get(ProductsService).findBySkus(skus);
  const idOfSku = new Map(products.map(({ sku, id }) => [sku, id]));
  return ({ relativePath }) => {
    for (const { sku, order } of skuNames(relativePath)) {
      const id = idOfSku.get(sku);
      if (id) return { model: { type: 'product', id }, placement: { as, order } };
    }
    return undefined;
  };
}
