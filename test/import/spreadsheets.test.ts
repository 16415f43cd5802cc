import { request } from 'node:http';
import { catalogOf } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { counts, csv, fault, importsOf, windows1252 } from '../support/import.js';
import { useShop } from '../support/shop.js';

const shop = useShop({ SHOP_CURRENCY: 'EUR', SHOP_TIME_ZONE: 'Europe/Berlin' });
const { send, imported, faultsOf, read, find } = importsOf(shop);

describe('a file as a spreadsheet saves it gives the same result as a clean one', () => {
  const clean = csv(
    'sku,name,price,stock,manage_stock,sale_until,description',
    '007,Käse – groß,1234.50,1200,true,2131-04-03,"Reif, würzig\nund alt"',
    'B-2,"24"" Teller",8,0,false,,',
  );
  const german = [
    'Preisliste 2131;;;;;;',
    ';;;;;;',
    'Art.-Nr.;Bezeichnung;Preis (€);Bestand;Bestandsführung;Angebot bis;Beschreibung',
    '007;Käse – groß;1.234,50 €;1.200;WAHR;03.04.2131;"Reif, würzig\nund alt"',
    ';;;;;;',
    'B-2;"24"" Teller"; 8,00 € ;0;nein;;',
    '',
  ].join('\r\n');
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  beforeAll(async () => expect(await imported(clean)).toEqual(counts(2, 0, 0)));

  test('the clean one is read as written', async () => {
    expect(await read('007')).toMatchObject({
      name: 'Käse – groß',
      slug: 'kase-gross',
      price: 123450,
      stock: 1200,
      manage_stock: true,

      sale_until: '2131-04-02T22:00:00.000Z',
      description: 'Reif, würzig\nund alt',
    });
    expect(await read('B-2')).toMatchObject({ name: '24" Teller', price: 800, manage_stock: false });
  });

  test.each([
    ['German Excel', windows1252(german)],
    ['a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16 with tabs', utf16(`\uFEFF${german.replaceAll(';', '\t')}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${clean}`).swap16()],
    ['UTF-16 with no mark', utf16(clean)],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no last line end', clean.trimEnd()],
    ['a sep= line', `sep=;\r\n${german}`],
    [
      'headers in any case and spacing',
      clean.replace(/^.*/, ' SKU , Name,PRICE,Stock,Manage Stock,saleUntil,Description,,'),
    ],
    ['a title with a known word in it', `Price,,\n\n${clean}\n\n`],
    ['thousands with commas', clean.replace('1234.50,1200', '"€1,234.50","1,200"')],
    ['an undoubled quote', clean.replace('"24"" Teller"', '24" Teller')],
    ['a SKU kept by a formula', clean.replace('007', '="007"')],
    ['rows without their last empty cells', clean.replace('false,,', 'false')],
    ['a repeated header', clean.replace('B-2', `${clean.split('\n')[0]}\nB-2`)],
  ])('%s', async (_, file) => expect(await imported(file)).toEqual(counts(0, 0, 2)));

  test('rows are numbered as the spreadsheet shows them', async () => {
    expect(await faultsOf(german.replace('8,00', 'acht'))).toEqual([fault(6, 'Preis (€)', '"acht €"')]);
    expect(await faultsOf(`\n\n${clean.replace('B-2', '\nB-2').replace(',8,', ',x,')}`)).toEqual([
      fault(6, 'price', '"x"'),
    ]);
  });

  test('a SKU is the same with a no-break space, an invisible mark, or its accents split off', async () => {
    await imported(csv('sku,name', 'KÄ 1,Käse'));
    expect(await imported(csv('sku,name', 'KA\u0308\u00a01,Käse'))).toEqual(counts(0, 0, 1));
    expect(await imported(csv('sku,name', '\u200bKÄ 1 \u200e,Käse'))).toEqual(counts(0, 0, 1));
    expect(await faultsOf(csv('sku,name', '\u200b,Käse'))).toEqual([fault(2, 'sku', 'no SKU')]);
  });

  test('a number that lost its leading zeros does not become a second product', async () => {
    expect(await faultsOf(csv('sku,name', '7,Käse – groß'))).toEqual([fault(2, 'sku', 'SKU 007')]);
    expect(await imported(csv('sku,name', '7,Seven'))).toEqual(counts(1, 0, 0));
  });
});

describe('a value that could mean two things', () => {
  test('is refused with the option that settles it', async () => {
    const file = csv('sku;name;price;sale_from', 'AMB;Mug;1,230;03/04/2131');
    expect(await faultsOf(file)).toEqual([
      fault(2, 'price', '--decimal'),
      fault(2, 'sale_from', '--date-order'),
    ]);
    await imported(file, { decimal: 'point', date_order: 'mdy' });
    expect(await read('AMB')).toMatchObject({ price: 123000, sale_from: '2131-03-03T23:00:00.000Z' });
    await imported(file, { decimal: ',', date_order: 'dmy' });
    expect(await read('AMB')).toMatchObject({ price: 123, sale_from: '2131-04-02T22:00:00.000Z' });
  });

  test('is settled by the clear cells of the file, unless they disagree', async () => {
    const lines = ['sku;name;price;sale_from', 'C-1;Mug;1.234;03/04/2131', 'C-2;Mug;9,50;25/04/2131'];
    await imported(csv(...lines));
    expect(await read('C-1')).toMatchObject({ price: 123400, sale_from: '2131-04-02T22:00:00.000Z' });
    expect(await faultsOf(csv(...lines, 'C-3;Mug;9.50;04/25/2131'))).toEqual([
      fault(2, 'price', 'ambiguous'),
      fault(2, 'sale_from', 'ambiguous'),
    ]);
  });

  test('an encoding other than Windows-1252 has to be named', async () => {
    const russian = Buffer.from('sku;name\nRU;\xca\xf0\xf3\xe6\xea\xe0\n', 'latin1');
    const mac = Buffer.from('sku;name\nMAC;K\x8ase\n', 'latin1');
    const mixed = Buffer.concat([Buffer.from('sku;name\nM-1;Käse\n'), windows1252('M-2;Käse\n')]);
    for (const file of [russian, mac, mixed])
      expect(await faultsOf(file)).toEqual([fault(null, null, '--encoding')]);
    await imported(russian, { encoding: 'windows-1251' });
    await ok(shop.admin.post('/api/products/import', mac, { 'content-type': 'text/csv; charset=macintosh' }));
    expect([(await read('RU')).name, (await read('MAC')).name]).toEqual(['Кружка', 'Käse']);
    await invalid(send(mac, { encoding: 'klingon' }), 'encoding');
  });

  test('Western European text is not mistaken for another encoding', async () => {
    const name = 'Größe süß créée cœur ação Año Ærø così 5m² Ø12 L´été Müßiggang';
    await imported(windows1252(csv('sku;name', `WEST;${name.replace('œ', '\x9c')}`)));
    expect((await read('WEST')).name).toBe(name);
  });
});

describe('what would be misread is refused', () => {
  test.each([
    ['a SKU cut to 1,23E+12', '1,23E+12;Mug;5', fault(2, 'sku', 'cut off')],
    ['a SKU made a date', '01. Feb;Mug;5', fault(2, 'sku', 'into a date')],
    ["a formula's error", 'X;#NV;5', fault(2, 'name', "spreadsheet's error")],
    ['another currency', 'X;Mug;$5', fault(2, 'price', 'SHOP_CURRENCY')],
    ['a fraction of a cent', 'X;Mug;0,125', fault(2, 'price', 'too many decimals')],
    ['a stray delimiter', 'X;Mug; blue;5', fault(2, null, 'more cells')],
    ['a total', ';Summe;5', fault(2, null, 'a row of totals')],
    ['a NUL', 'X;M\0ug;5', fault(2, 'name', 'NUL')],
    ['an open quote', 'X;"Mug;5\nY;Cup;6', fault(2, null, 'quote')],
    ['an open quote that a later one would close', 'X;"Mug;5\nY;"Cup";6', fault(2, null, 'quote')],
  ])('%s', async (_, row, expected) =>
    expect(await faultsOf(csv('sku;name;price', row))).toEqual([expected]),
  );

  test('another currency in a header or a column of its own', async () => {
    expect(await faultsOf(csv('sku;name;Preis in CHF', 'X;Mug;5'))).toEqual([
      fault(1, 'Preis in CHF', 'EUR'),
    ]);
    expect(await faultsOf(csv('sku;name;Preis;Währung', 'X;Mug;5;EUR', 'Y;Mug;5;CHF'))).toEqual([
      fault(3, 'Währung', 'EUR'),
    ]);
  });

  test('a file that is cut short, empty or without a header', async () => {
    expect(await faultsOf('sku,name,price,stock\nX,Mug,12.50,1\nY,Mug,1')).toEqual([
      fault(3, null, 'middle of this row'),
    ]);
    expect(await faultsOf('')).toEqual([fault(null, null, 'empty')]);
    expect(await faultsOf(csv('X,Mug,5'))).toEqual([fault(null, null, 'no header')]);
  });

  test('a workbook, or JSON', async () => {
    const workbook = Buffer.concat([Buffer.from('PK\x03\x04'), Buffer.alloc(100)]);
    expect((await refused(send(workbook), 415, 'import_not_csv')).detail).toMatch(/\.xlsx.*CSV UTF-8/);
    await refused(shop.admin.post('/api/products/import', { sku: 'X' }), 415, 'import_not_csv');
  });

  test('a file past the limit, before any of it is sent', async () => {
    const headers = {
      authorization: `Bearer ${shop.admin.token}`,
      'content-type': 'text/csv',
      'content-length': 2 ** 26 + 1,
    };
    const upload = request(`${shop.url}/api/products/import`, { method: 'POST', headers });
    const response = await new Promise((resolve, reject) =>
      upload.on('response', resolve).on('error', reject).flushHeaders(),
    );
    upload.destroy();
    expect(response.statusCode).toBe(413);
  });

  test('too many rows', () => refused(send(`sku\n${'1\n'.repeat(250_001)}`), 413, 'import_too_large'));
});

describe('columns', () => {
  const file = csv('Nummer;Artikel;EK;Farbe;', 'COL;Tasse;2,10;rot;Notiz');
  const options = 'map=Nummer=sku&map=farbe=property:Farbe:text&ignore=ek&ignore=%235';

  test('an unknown one is never dropped silently, but can be mapped or ignored', async () => {
    expect(await faultsOf(file, 'map=Nummer=sku')).toEqual([
      fault(1, 'EK', '--ignore "EK"'),
      fault(1, 'Farbe', '--map "Farbe=property:Farbe:text"'),
      fault(1, '#5', 'no header'),
    ]);
    expect(await ok(send(file, options))).toMatchObject({
      new_properties: ['farbe'],
      columns: [
        { header: 'Nummer', field: 'sku' },
        { header: 'Artikel', field: 'name' },
        { header: 'Farbe', field: 'property:farbe' },
        { header: 'EK', field: null },
        { header: '#5', field: null },
      ],
    });
    expect(await read('COL')).toMatchObject({ name: 'Tasse', price: null, properties: { farbe: 'rot' } });
    expect(await imported(file, options)).toEqual(counts(0, 0, 1));
    await invalid(send(file, 'map=EK=cost'), 'map');
  });

  test("a property's name is a header, and an undefined property is refused", async () => {
    await catalogOf(shop).property('Größe', 'integer');
    await imported(csv('sku;name;GRÖßE', 'SIZE;Schuh;42'));
    expect((await read('SIZE')).properties).toEqual({ grosse: 42 });
    expect(await faultsOf(csv('sku;property:tint;property:grosse:text', 'SIZE;a;b'))).toEqual([
      fault(1, 'property:tint', 'no property tint'),
      fault(1, 'property:grosse:text', 'of type integer'),
    ]);
  });

  test('an option for a column that the file lacks is refused, since it may be misspelt', async () => {
    const file = csv('sku;name;Preis;Bestand', 'TYPO;Mug;5;3');
    expect(await faultsOf(file, { map: 'Pries=original_price', ignore: 'Bestnad' })).toEqual([
      fault(1, 'Pries', 'no such column'),
      fault(1, 'Bestnad', 'no such column'),
    ]);
    expect(await faultsOf(file, { ignore: '#5' })).toEqual([fault(1, '#5', 'no such column')]);
  });

  test('a new property needs a name that the API would take', async () => {
    const file = csv('sku;name;property: :text', 'BLANK;Mug;x');
    expect(await faultsOf(file, { dry_run: true })).toEqual([fault(1, 'property: :text', 'empty')]);
  });

  test('a header that only resembles a known one is unknown', async () => {
    const faults = await faultsOf(csv('sku;Cup height;Preis/kg;Menge', 'X;1;2;3'));
    expect(faults.map(([, column]) => column)).toEqual(['Cup height', 'Preis/kg', 'Menge']);
  });

  test('two that mean the same are refused', async () => {
    expect(await faultsOf(csv('sku;Preis netto;Preis brutto', 'X;1;2'))).toEqual([
      fault(1, 'Preis brutto', '"Preis netto" already'),
    ]);
  });
});

describe('a wide file', () => {
  const padded = (...rows) => csv(...rows.map((row) => row + ','.repeat(16_381)));
  const properties = (count) => Array.from({ length: count }, (_, n) => `property:wide-${n}:text`).join();

  test('may have 5,000 columns, and is refused for one more before its rows are read', async () => {
    const report = await ok(send(csv(`sku,name,${properties(4998)}`, 'WIDE,Mug,a'), { dry_run: true }));
    expect([report.created, report.columns.length]).toEqual([1, 5000]);

    const file = csv(`sku,name,${properties(4999)}`, 'WIDE,"open quote');
    expect((await refused(send(file), 413, 'import_too_large')).detail).toContain('5,000 columns');
  });

  test('columns with values but no header count too', async () => {
    await refused(
      send(csv(`sku,name${','.repeat(5000)}`, `WIDE,Mug${',x'.repeat(5000)}`)),
      413,
      'import_too_large',
    );
  });

  test("padding to Excel's last column does not count, above the header either", async () => {
    const commas = `a${','.repeat(1000)}\nb`;
    const header = 'sku,name,description';
    const file = padded(
      'Prices,,',
      ...Array(40).fill(',,'),
      header,
      `PAD-1,Mug,"${commas}"`,
      header,
      'PAD-2,Cup,',
    );

    expect(await imported(file)).toEqual(counts(2, 0, 0));
    expect((await read('PAD-1')).description).toBe(commas);
    expect(await imported(padded(header, 'PAD-3,24" Plate,'))).toEqual(counts(1, 0, 0));
  });

  test('a value far out in the padding is not dropped silently', async () => {
    const file = `${padded('sku,name,price', ',,')}FAR,Mug,5${','.repeat(9000)}note\n`;

    expect(await faultsOf(file)).toEqual([fault(1, '#9003', 'no header')]);
    expect(await imported(file, 'ignore=%239003&ignore=%2316000')).toEqual(counts(1, 0, 0));
  });

  test('an empty or missing cell clears its property, and leaves the others', async () => {
    await imported(csv('sku,name,property:a:text,property:b:text,property:c:text', 'CLEAR,Mug,1,2,3'));
    await imported(csv('sku,property:a,property:b', 'CLEAR,'));

    expect((await read('CLEAR')).properties).toEqual({ c: '3' });
  });
});

describe('the route', () => {
  const file = csv('sku,name,price', 'FORM,Mug,1.234');

  test('takes a form, with options in its fields', async () => {
    const form = (fields) => {
      const body = new FormData();
      body.append('file', new Blob([file]), 'list.csv');
      for (const [name, value] of Object.entries(fields)) body.append(name, value);
      return ok(shop.admin.post('/api/products/import', body));
    };
    expect(await form({ decimal: 'comma', dry_run: 'true' })).toMatchObject({ created: 1, dry_run: true });
    expect(await find('FORM')).toBeUndefined();
    expect(await form({ decimal: 'comma' })).toMatchObject({ created: 1, errors: [] });
    expect((await read('FORM')).price).toBe(123400);
  });

  test('refuses a misspelt option rather than running for real', () =>
    invalid(send(file, { dryrun: 1 }), 'dryrun'));

  test('is for admins', async () => {
    const post = (client) => client.post('/api/products/import', file, { 'content-type': 'text/csv' });
    expect([(await post(shop.guest)).status, (await post(await shop.customer())).status]).toEqual([401, 403]);
  });
});
