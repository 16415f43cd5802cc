/** From a file's bytes to its text. */
import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { errorCode, invalid, Problem } from '../../platform/index.js';
import { fileRefusal, quoted } from '../faults.js';

const OTHER_FORMATS: [start: RegExp, name: string][] = [
  [/^d0cf11e0/, 'an old Excel workbook (.xls), or one with a password'],
  [/^255044462d/, 'a PDF'],
  [/^1f8b/, 'a gzip archive'],
  [/^(fffe0000|0000feff)/, 'text in UTF-32'],
];

/** What other code pages, or stray UTF-8, look like when they are read as Windows-1252. */
const NOT_WESTERN = new RegExp(
  [
    '[\\x81\\x8d\\x8f\\x90\\x9d]', // unassigned
    '[À-ÖØ-öø-ÿ]{4}', // Cyrillic, Greek, Hebrew, Arabic
    '[ÂÃ][\\xa0-\\xbfŸœ–„]|â€', // UTF-8
    '\\p{L}[‚ƒ„†‡ˆ‰˜¡¢£¤¥¦§¨ª¯±³¶¸¹¿]\\p{Ll}', // Central European, DOS, Mac, East Asian
    '\\p{Ll}[ŠŸŽŒ]|\\p{L}[ŠŸŽ”]\\p{Ll}|[šž]§', // umlauts and accents from a Mac or DOS
    '[ƒ‚][^\\s\\d][ƒ‚]', // Shift JIS
    'ø[íì]|[a-z]ì[a-z]|[a-z]ý(?![a-zðþ])|[a-z]ý[a-z]ý', // Czech, Turkish
  ].join('|'),
  'u',
);

/** A byte-order mark settles the encoding, then the option, then the bytes themselves. */
export function decode(bytes: Buffer, encoding?: string): string {
  const start = bytes.toString('hex', 0, 8);
  const format = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (format) throw notCsv(format[1]);

  const known = markedEncoding(start) ?? encoding ?? unicodeEncoding(bytes);
  const text = decodeAs(known ?? 'windows-1252', bytes);
  if (text.slice(0, 1000).split('\0').length > 3) throw notCsv('binary data');
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) throw notCsv('XML or a web page');
  if (!known) requireWestern(text);
  return text;
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  return start.startsWith('feff') ? 'utf-16be' : undefined;
}

/** In UTF-16, every other byte of a delimiter, a digit or a Latin letter is zero. */
function unicodeEncoding(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, at) => !byte && at % 2 === parity).length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) > head.length / 8) return lead > 0 ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

function decodeAs(encoding: string, bytes: Buffer): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and so loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (errorCode(error) === 'ERR_ENCODING_NOT_SUPPORTED') {
      throw invalid('encoding', 'must be an encoding such as utf-8, windows-1250, macintosh or shift_jis');
    }
    if (errorCode(error) !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    throw fileRefusal(`The file is not valid ${encoding}. Save it again as "CSV UTF-8".`);
  }
}

function requireWestern(text: string): void {
  const at = text.search(NOT_WESTERN);
  if (at < 0) return;
  const line = text.slice(0, at).split(/\r\n?|\n/).length;
  const sample = quoted(text.slice(Math.max(0, at - 10), at + 15));
  throw fileRefusal(
    `The file is not UTF-8, and as Windows-1252 line ${line} would read ${sample}. Save it as "CSV UTF-8", ` +
      'or name its encoding with --encoding, such as windows-1250, windows-1251, windows-1252 or macintosh.',
  );
}

function notCsv(format: string): Problem {
  return new Problem(
    'import_not_csv',
    `The file is ${format}, not CSV. In the spreadsheet, choose Save As and .xlsx or "CSV UTF-8".`,
  );
}
