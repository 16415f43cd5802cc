import { iso31661Alpha2ToAlpha3 } from 'iso-3166/1-a2-to-1-a3.js';
import { completeFields } from './address-fields.js';
import { addressLines } from './address-lines.js';

const lines = (country_code, fields) => addressLines(completeFields({ country_code, ...fields }));

test.each([
  [
    'AT',
    { street: 'Hauptplatz 1', postal_code: '8010', city: 'Graz', state: 'Steiermark' },
    ['Hauptplatz 1', '8010 Graz', 'Austria'],
  ],
  [
    'US',
    { street: '350 Fifth Avenue', room: 'Suite 400', postal_code: '10118', city: 'New York', state: 'NY' },
    ['350 Fifth Avenue', 'Suite 400', 'New York, NY 10118', 'United States'],
  ],
  [
    'GB',
    {
      street: '27 Baker Street',
      building: 'Rose Court',
      room: 'Flat 2',
      postal_code: 'W1U 8EQ',
      city: 'London',
    },
    ['Flat 2, Rose Court', '27 Baker Street', 'London', 'W1U 8EQ', 'United Kingdom'],
  ],
  [
    'JP',
    { street: '丸の内1-9-1', floor: '3階', postal_code: '100-0005', city: '千代田区', state: '東京都' },
    ['〒100-0005', '東京都千代田区', '丸の内1-9-1', '3階', 'Japan'],
  ],
  [
    'JP',
    { street: '1-9-1 Marunouchi', postal_code: '100-0005', city: 'Chiyoda-ku', state: 'Tokyo' },
    ['1-9-1 Marunouchi', 'Chiyoda-ku, Tokyo', '100-0005', 'Japan'],
  ],
  [
    'JP',
    { name: 'Aiko Satō', street: '2-4 Ōtemachi', floor: '3', postal_code: '〒100-0004', city: 'Chiyoda-ku' },
    ['Aiko Satō', '2-4 Ōtemachi', 'Floor 3', 'Chiyoda-ku', '100-0004', 'Japan'],
  ],
  [
    'JP',
    { name: '佐藤愛子', company: '山田商事', street: '丸の内1-9-1', building: 'JP Tower', city: '千代田区' },
    ['千代田区', '丸の内1-9-1', 'JP Tower', '山田商事', '佐藤愛子', 'Japan'],
  ],
  [
    'CN',
    { street: '8 Chang’an Road', postal_code: '710061', city: 'Xi’an', state: 'Shaanxi' },
    ['8 Chang’an Road', 'Xi’an', 'Shaanxi, 710061', 'China'],
  ],
  [
    'CN',
    { name: 'Li Wei', street: '长安路8号', postal_code: '710061', city: '西安市', state: '陕西省' },
    ['710061', '陕西省西安市', '长安路8号', 'Li Wei', 'China'],
  ],
  [
    'KR',
    { street: '110 Sejong-daero', postal_code: '04524', city: 'Jung-gu', state: 'Seoul' },
    ['110 Sejong-daero', 'Jung-gu', 'Seoul', '04524', 'South Korea'],
  ],
  [
    'TW',
    { street: '7 Xinyi Road', postal_code: '110', city: 'Xinyi District', state: 'Taipei City' },
    ['7 Xinyi Road', 'Xinyi District, Taipei City 110', 'Taiwan'],
  ],
  [
    'FR',
    { name: 'Zoé Roy', company: 'Roy SA', street: '1 rue Neuve', postal_code: '69001', city: 'Lyon' },
    ['Roy SA', 'Zoé Roy', '1 rue Neuve', '69001 Lyon', 'France'],
  ],
  [null, { name: 'Ann Lee', company: 'Acme', city: 'Town' }, ['Ann Lee', 'Acme', 'Town']],
  [
    'IE',
    { street: '1 Main Street', postal_code: 'V93 X2Y3', city: 'Killarney', county: 'Co. Kerry' },
    ['1 Main Street', 'Killarney', 'Co. Kerry', 'V93 X2Y3', 'Ireland'],
  ],
  [
    'SG',
    { street: '1 Raffles Place', postal_code: '048616', city: 'Singapore' },
    ['1 Raffles Place', 'SINGAPORE 048616', 'Singapore'],
  ],
  [
    null,
    { street: 'Main Street 1', postal_code: '123', city: 'Town', state: 'North' },
    ['Main Street 1', '123 Town', 'North'],
  ],
])('an address in %s is written as it is there', (country, fields, expected) => {
  expect(lines(country, fields)).toEqual(expected);
});

test('missing parts leave no stray punctuation', () => {
  expect(lines('US', { city: 'Austin' })).toEqual(['Austin', 'United States']);
  expect(lines('US', { state: 'TX', postal_code: '78701' })).toEqual(['TX 78701', 'United States']);
  expect(lines('JP', { city: '京都市' })).toEqual(['京都市', 'Japan']);
});

test("a postal code's prefix is written once, and letters of the code itself stay", () => {
  expect(lines('LT', { postal_code: 'LT-01100', city: 'Vilnius' })[0]).toBe('LT-01100 Vilnius');
  expect(lines('JP', { postal_code: '〒100-0005' })[0]).toBe('〒100-0005');
  expect(lines('SG', { postal_code: 'E1' })[0]).toBe('SINGAPORE E1');
  expect(lines('GB', { postal_code: 'N1 9GU' })[0]).toBe('N1 9GU');
});

test('no country loses the street, the postal code or the city', () => {
  const parts = { street: 'Long Lane 1', postal_code: '4711', city: 'Newtown' };
  const losing = Object.keys(iso31661Alpha2ToAlpha3).filter((country) => {
    const text = lines(country, { ...parts, state: 'North' }).join('\n');
    return Object.values(parts).some((part) => !text.includes(part)) || /NorthNew|townNorth/.test(text);
  });

  expect(losing).toEqual([]);
});

test.each([
  { name: 'Ann Lee', company: 'Acme', street: 'Long Lane 1', street_extra: 'Yard', city: 'Newtown' },
  { name: '佐藤', company: '商事', street: '丸の内1', street_extra: '中庭', city: '千代田区' },
])('no country loses a part of %j, or leaves a comma at the edge of a line', (parts) => {
  const faulty = Object.keys(iso31661Alpha2ToAlpha3).filter((country) => {
    const text = lines(country, { ...parts, postal_code: '4711', state: 'North' }).join('\n');
    return Object.values(parts).some((part) => !text.includes(part)) || /^,|,$/m.test(text);
  });

  expect(faulty).toEqual([]);
});
