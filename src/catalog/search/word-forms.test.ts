import { otherForms, queriesFor } from './word-forms.js';

const typed = (word, known = {}) => ({
  word,
  pieces: [word],
  isCharacter: false,
  pair: null,
  forms: [word],
  joins: [],
  splits: [],
  compounds: [],
  ...known,
});

test('each level adds to the one before', () => {
  const berry = typed('berry', { forms: ['berries', 'berry'], compounds: ['blueberry'] });

  expect(queriesFor([berry])).toEqual({
    whole: `('berry')`,
    forms: `('berry' | 'berries')`,
    unfinished: `('berry':* | 'berries')`,
    parts: `('berry':* | 'berries' | 'blueberry')`,
  });
  expect(otherForms([berry, typed('jam')])).toEqual(['berries', 'blueberry']);
});

test('a joined word stands in for each of its words, and for no other', () => {
  const words = [typed('wi', { joins: [{ span: 2, forms: ['wifi'] }] }), typed('fi'), typed('hub')];

  expect(queriesFor(words).forms).toBe(`('wi' | 'wifi') & ('fi' | 'wifi') & ('hub')`);
});

test('characters are taken in pairs, and only at last in any order', () => {
  const words = [typed('イ', { isCharacter: true, pair: 'イス' }), typed('ス', { isCharacter: true })];

  expect(queriesFor(words)).toMatchObject({ unfinished: `'イス'`, parts: `'イ' & 'ス'` });
});

test("a quote or a backslash in one of the shop's words stays text", () => {
  expect(queriesFor([typed('n', { forms: ["'n\\"] })]).forms).toBe(String.raw`('n' | '\'n\\')`);
});
