import { catalogOf, everyPage } from '../support/catalog.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
const { product } = catalogOf(shop);

/** Searches a shop that has only these products, each a name or its fields, and gives the names found. */
async function searchAmong(products, q, more = '') {
  await shop.sql('DELETE FROM products');
  for (const fields of products) await product(typeof fields === 'string' ? { name: fields } : fields);
  const found = await everyPage(shop.guest, `/api/products?limit=2&q=${encodeURIComponent(q)}${more}`);
  return found.map(({ name }) => name);
}

/** The second product has the word as it is typed, so the first is not found by forgiving a typo. */
async function isFound(fields, q) {
  const names = await searchAmong([{ name: 'Thing', ...fields }, `Other ${q}`], q);
  return names.includes(fields.name ?? 'Thing');
}

describe('a description in HTML', () => {
  test.each([
    ['<p>Mit K&auml;se</p>', 'käse'],
    ['K&#228;se', 'käse'],
    ['K&#xE4;se', 'käse'],
    ['K&aumlse', 'käse'],
    ['&Scaron;koda &zhcy;&ucy;&kcy;', 'škoda жук'],
    ['b&#156;uf', 'boeuf'],
    ['salt&nbsp;pepper', 'pepper'],
    ['print&copy &unknown; &#0; &#xD800; &#129; &#99999999999;', 'copy unknown'],
    ['&lt;style&gt; guide', 'style guide'],
    ['<b>K</b>äse', 'käse'],
    ['Gar&shy;ten&shy;zwerg', 'gartenzwerg'],
    ['<style>p {}</style>wool<style>b {}</style>', 'wool'],
    ['<!-- a -->wool<!-- <style> -->felt', 'wool felt'],
    ['<a href="/?a=">wool</a><a href="/">', 'wool'],
    ['1 < 2, wool > felt', 'wool'],
  ])('%s is found by %s', async (description, q) => {
    expect(await isFound({ description }, q)).toBe(true);
  });

  test.each([
    ['<style>p { color: crimson }</style>', 'crimson'],
    ['<STYLE media="all">\na > b { color: crimson }\n</STYLE >', 'crimson'],
    ['<style>p { color: crimson', 'crimson'],
    ['<!-- <b>supplier</b> -- x -->', 'supplier'],
    ['<script>if (a < b) track()</script>', 'track'],
    ['<template><p>spare</p></template>', 'spare'],
    ['<!DOCTYPE html><?xml version="1.0"?>', 'version'],
    ['<img alt="a > b" class="wide">', 'wide'],
    ['salt&nbsp;pepper', 'nbsp'],
    ['<li>car</li><li>go</li><li>pet</li>', 'cargopet'],
  ])('%s is not found by %s', async (description, q) => {
    expect(await isFound({ description }, q)).toBe(false);
  });

  test('markup that is left open hides nothing of the other fields', async () => {
    expect(await isFound({ excerpt: 'Soft <!-- cut', description: 'wool' }, 'wool')).toBe(true);
  });
});

describe.each(['name', 'description'])('in a %s', (field) => {
  test.each([
    ['K&auml;se', 'käse'],
    ["Huile d'olive", 'olive'],
    ['Huile d’olive', "l'olive"],
    ["Huile d'olive", 'dolive'],
    ["Succo dell'uva", 'uva'],
    ['Uva nera', "dell'uva"],
    ["L'or", 'or'],
    ["Men's shirt", 'men shirt'],
    ['Wi-Fi Router', 'wifi'],
    ['Wi Fi Router', 'wifi'],
    ['WiFi Router', 'wi-fi'],
    ['WiFi Router', 'wi fi router'],
    ['USB-C-Kabel', 'usbc'],
    ['Rock-n-Roll', 'rocknroll'],
    ['Rocknroll', 'rock n roll'],
    ['Tooth brush', 'toothbrush'],
    ['Toothbrush', 'tooth brushes'],
    ['T-Shirt', 'tshirts'],
    ['750 ml', '750ml'],
    ['750ml', '750 ml'],
    ['1,5 l', '1.5l'],
    ['10 x 20cm', '10x20 cm'],
    ['Battery', 'batteries'],
    ['Batteries, charged', 'battery charging'],
    ['Suppenteller', 'teller'],
    ['Suppentellerset', 'teller'],
    ['Tellerwärmer rund', 'teller rund'],
    ['Strohhut', 'hut'],
    ['Keyring', 'ring'],
    ['Olivenöl', 'öl'],
    ['Blueberry', 'berries'],
    ['나무의자', '의자'],
    ['قَهْوَة', 'قهوة'],
    ['قهوة', 'قَهْوَة'],
    ['أحـمر،كبير', 'احمر'],
    ['שָׁלוֹם', 'שלום'],
    ['בֵּית־סֵפֶר', 'ספר'],
    ['🔥Sale', 'sale'],
    ['❤️Mug☕', 'mug'],
    ['👩🏽‍🍳Hat', 'hat'],
    ['1️⃣Top', 'top'],
    ['Acme™ glue', 'acme glue'],
    ['Top 🎩 hat', '🎩'],
  ])('%s is found by %s', async (text, q) => {
    expect(await isFound({ [field]: text }, q)).toBe(true);
  });

  test.each([
    ['750 g, 30 ml', '750ml'],
    ['1.5 kg', '15 kg'],
    ['Pet seat for a car', 'carpet'],
    ['Comfortable, a real comfort', 'table'],
    ['Spring', 'ring'],
  ])('%s is not found by %s', async (text, q) => {
    expect(await isFound({ [field]: text }, q)).toBe(false);
  });
});

test.each([
  ['teller', ['Teller flach', 'Tellerwärmer', 'Suppenteller']],
  ['batteries', ['Batteries AA', 'Battery', 'Superbattery']],
  ['イス', ['イス 木製', 'スイカ']],
  ['牛乳', ['低脂肪牛乳', '乳牛']],
  ['コーヒー 豆', ['コーヒー豆', 'ヒーコー豆']],
])('%s lists the closest first: %j', async (q, names) => {
  expect(await searchAmong(names.toReversed(), q)).toEqual(names);
});

test('a whole word in a text comes before a part of a name', async () => {
  const products = ['Suppenteller', { name: 'Service', description: 'Sechs Teller' }];

  expect(await searchAmong(products, 'teller')).toEqual(['Service', 'Suppenteller']);
});

test('other forms and compounds are sorted and counted with the rest', async () => {
  const names = ['Apple', 'Apples', 'Pineapple'];

  expect(await searchAmong(names, 'apples', '&sort=-name')).toEqual(names.toReversed());
  expect(await ok(shop.guest.get('/api/products?q=apples&with_total=1'))).toMatchObject({ total: 3 });
});

test('another form of a word does not stop a typo from being forgiven', async () => {
  const names = ['Bear mug', 'Bear hat', 'Bear cup', 'Beads'];

  expect(await searchAmong(names.toReversed(), 'bears')).toEqual([
    'Bear cup',
    'Bear hat',
    'Bear mug',
    'Beads',
  ]);
});

test('the word as typed stops it, on whichever page it is', async () => {
  const products = ['Bear mug', 'Bear hat', 'Bear cup', 'Beads', { name: 'Zoo', description: 'With bears' }];

  expect(await searchAmong(products, 'bears')).toEqual(['Bear mug', 'Bear hat', 'Bear cup', 'Zoo']);
});

test.each([
  ['Chinese', (n) => String.fromCodePoint(0x4e00 + ((n * n) % 20_011))],
  ['Korean', (n) => (n % 3 === 2 ? '-' : String.fromCodePoint(0xac00 + ((n * n) % 11_003)))],
  ['markup', (n) => '<a "<!&#'[n % 8]],
])('the longest description in %s is indexed', async (_, characterAt) => {
  const description = `wool ${Array.from({ length: 99_000 }, (__, n) => characterAt(n)).join('')}`;

  expect(await isFound({ description }, 'wool')).toBe(true);
});
