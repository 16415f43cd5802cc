const MAX_SLUG_LENGTH = 200;

/**
 * Lower-case words joined by hyphens. Latin letters lose their accents; every other script stays as it is
 * written. A name with no letter or digit gives the empty string.
 */
export function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]|\p{Variation_Selector}/gu, '')
    .replace(/[ßæœøđðłþı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  return Array.from((words ?? []).join('-'))
    .slice(0, MAX_SLUG_LENGTH)
    .join('')
    .replace(/-$/, '');
}

/** The Latin letters that Unicode doesn't take apart into a plain letter and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  þ: 'th',
  ı: 'i',
};
