/** One coded HEVC picture of 256x128, red on the left and blue on the right, and its decoder's settings. */
const TILE = {
  width: 256,
  height: 128,
  settings:
    '0103700000000000000000001ef000fcfdf8f800000f03200001001840010c01ffff0370000003009000000300000300' +
    '1eba0240210001002b42010103700000030090000003000003001ea0080808165ba924a6b9b810103020000003002000' +
    '0003002122000100074401c172b06240',
  data:
    '000000632801af2d1a98eb017c9ffff46ec0ff99be21f4429680823eb318949bfffee3ae2fe3c3b7fe10b64f77ffc1f2' +
    'ddf2c040a500c814456ec30914b73efefcea26dc16d8cdc446e81de424e69d14ec208ee6502d4c8139c655a52402a208' +
    '0f7fff37f5c226',
};

const u16 = (...values) => Buffer.from(values.flatMap((value) => [value >> 8, value & 255]));
const u32 = (...values) => Buffer.concat(values.map((value) => u16(value >>> 16, value & 0xffff)));

function box(type, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([u32(body.length + 8), Buffer.from(type), body]);
}

/**
 * A HEIC as phones lay it out: a grid of tiles, with its rotation, colour profile and metadata beside it.
 * sharp can't write one. `turns` are quarter turns against the clock.
 */
export function heic({ columns = 1, rows = 1, turns = 0, icc, exif, xmp } = {}) {
  const [width, height] = [TILE.width * columns, TILE.height * rows];
  const tiles = Array.from({ length: columns * rows }, (_, n) => n + 2);
  const items = [
    { type: 'grid', data: Buffer.concat([Buffer.from([0, 0, rows - 1, columns - 1]), u16(width, height)]) },
    ...tiles.map(() => ({ type: 'hvc1', data: Buffer.from(TILE.data, 'hex'), hidden: 1 })),
    exif && { type: 'Exif', data: Buffer.concat([u32(6), Buffer.from('Exif\0\0'), exif]) },
    xmp && { type: 'mime', data: Buffer.from(xmp), mime: 'application/rdf+xml\0' },
  ]
    .filter(Boolean)
    .map((item, n) => ({ hidden: 0, mime: '', ...item, id: n + 1 }));
  const properties = [
    box('hvcC', Buffer.from(TILE.settings, 'hex')),
    box('ispe', u32(0, TILE.width, TILE.height)),
    box('ispe', u32(0, width, height)),
    icc ? box('colr', 'prof', icc) : box('pixi', u32(0), [3, 8, 8, 8]),
    box('irot', [turns]),
  ];
  const head = (start) => {
    let offset = start;
    const places = items.map(({ id, data }) =>
      Buffer.concat([u16(id, 0, 1), u32((offset += data.length) - data.length, data.length)]),
    );
    const entries = items.map(({ id, type, hidden, mime }) =>
      box('infe', [2, 0, 0, hidden], u16(id, 0), `${type}\0${mime}`),
    );
    const descriptions = items.slice(tiles.length + 1).map(({ id }) => box('cdsc', u16(id, 1, 1)));
    const uses = [u16(1), [3, 3, 4, 0x85], ...tiles.flatMap((id) => [u16(id), [2, 0x81, 2]])];
    return Buffer.concat([
      box('ftyp', 'heic', u32(0), 'mif1heic'),
      box(
        'meta',
        u32(0),
        box('hdlr', u32(0, 0), 'pict', Buffer.alloc(13)),
        box('pitm', u32(0), u16(1)),
        box('iloc', u32(0), u16(0x4400, items.length), ...places),
        box('iinf', u32(0), u16(items.length), ...entries),
        box('iref', u32(0), box('dimg', u16(1, tiles.length, ...tiles)), ...descriptions),
        box('iprp', box('ipco', ...properties), box('ipma', u32(0, tiles.length + 1), ...uses)),
      ),
    ]);
  };
  return Buffer.concat([head(head(0).length + 8), box('mdat', ...items.map(({ data }) => data))]);
}
