import sharp from 'sharp';
import { AttachmentsService } from '../../attachments/index.js';
import { type Stage, type StagedFile, UploadPipeline } from '../../files/index.js';
import type { DemoCatalog, Listed } from './demo-catalog.js';
import type { DemoContext } from './demo-context.js';
import { bike, bottle, honey, kit, map, shoes } from './pictures/goods.js';
import { balcony, breakfast, doubleRoom, suite } from './pictures/interiors.js';
import { inn, jetty } from './pictures/outdoors.js';
import { svg } from './pictures/shapes.js';

const PICTURES: readonly (readonly [of: Listed, name: string, altText: string, draw: () => string])[] = [
  ['double', 'double-room', 'A wide bed beside a window on the hills', doubleRoom],
  ['double', 'inn', 'The inn on the shore of the lake', inn],
  ['double', 'breakfast', 'Breakfast on the terrace', breakfast],
  ['suite', 'lake-suite', 'A sofa in front of tall windows on the lake', suite],
  ['suite', 'balcony', 'Two chairs on the balcony at sunset', balcony],
  ['suite', 'jetty', 'The rowing boat at the jetty, by moonlight', jetty],
  ['bike', 'rental-bike', 'A red bike on the path by the lake', bike],
  ['shoes', 'trail-shoes', 'A pair of trail shoes', shoes],
  ['bottle', 'steel-bottle', 'A green steel bottle', bottle],
  ['map', 'walking-map', 'A folding map of the lake', map],
  ['honey', 'meadow-honey', 'A jar of honey', honey],
  ['kit', 'walking-kit', 'Two bottles and a map', kit],
];

export interface StagedPicture {
  readonly of: Listed;
  readonly altText: string;
  readonly file: StagedFile;
}

/** Draws the pictures into storage. Call it outside a transaction. */
export async function stagePictures(stage: Stage): Promise<StagedPicture[]> {
  const drawn = await Promise.all(
    PICTURES.map(async ([of, name, altText, draw]) => {
      const image = sharp(Buffer.from(svg(draw()))).jpeg({ quality: 90, chromaSubsampling: '4:4:4' });
      return { of, altText, filename: `${name}.jpg`, bytes: [await image.toBuffer()] };
    }),
  );
  const staged: StagedPicture[] = [];
  for (const { of, altText, ...file } of drawn)
    staged.push({ of, altText, file: await stage(file, { payer: null }) });
  return staged;
}

export async function attachPictures(
  { app }: DemoContext,
  catalog: DemoCatalog,
  pictures: readonly StagedPicture[],
): Promise<void> {
  for (const { of, altText, file } of pictures) {
    const { id } = await app.get(UploadPipeline).commit(file, { alt_text: altText }, { ownerId: null });
    await app.get(AttachmentsService).attach({ type: 'product', id: catalog[of].id }, id, { as: 'gallery' });
  }
}
