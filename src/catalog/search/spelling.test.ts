import fc from 'fast-check';
import { alternativesTo, correctedQuery, typosBetween } from './spelling.js';

const word = fc.stringMatching(/^[a-eя𐐨]{4,10}$/u).map((text) => Array.from(text));

test('any one slip of the fingers is forgiven', () => {
  const slips = [
    (letters, at) => letters.toSpliced(at, 0, 'z'),
    (letters, at) => letters.toSpliced(at, 1, 'z'),
    (letters, at) => letters.toSpliced(at, 1),
    (letters, at) => letters.toSpliced(at, 2, letters[at + 1], letters[at]),
  ];
  fc.assert(
    fc.property(word, fc.nat(), fc.constantFrom(...slips), (letters, place, slip) => {
      const [meant, typed] = [letters.join(''), slip(letters, place % (letters.length - 1)).join('')];
      fc.pre(typed !== meant && typed.length > 3);

      expect(typosBetween(typed, meant)).toBe(1);
      expect(alternativesTo({ word: typed, candidates: [meant] })).toEqual([meant]);
    }),
  );
});

test.each([
  ['sofa', ['soap', 'soda'], ['soda']],
  ['cpa', ['cap', 'spa'], ['cap']],
  ['coat', ['coat', 'boat', 'coats'], ['coats']],
  ['shoe', ['snowshoe', 'shoes'], ['shoes', 'snowshoe']],
])('%s among %j may mean %j', (typed, candidates, meant) => {
  expect(alternativesTo({ word: typed, candidates })).toEqual(meant);
});

test('there is no second search when no word has an alternative', () => {
  const red = { word: 'red', candidates: ['red'] };

  expect(correctedQuery([red])).toBeNull();
  expect(correctedQuery([red, { word: 'caap', candidates: ['cap'] }])).toBe(`('red') & ('caap':* | 'cap')`);
});
