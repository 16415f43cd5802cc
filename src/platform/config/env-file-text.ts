import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';

export interface EnvFileText {
  /** Its lines end in `\n`, whatever they did in the file. */
  readonly text: string;
  /** Whether some line was not Unicode, and so was taken for Windows-1252. */
  readonly isGuessed: boolean;
}

/** A byte-order mark, or ASCII with a zero after each character. PowerShell's `>>` appends this to any file. */
const LITTLE_ENDIAN = /\xff\xfe|([^\0]\0){2}/;
const BIG_ENDIAN = /^(\xfe\xff|\0)/;

/** Decodes a `.env` however an editor or a shell has saved it. */
export function decodeEnvFile(bytes: Buffer): EnvFileText {
  const raw = bytes.toString('latin1');
  const isBigEndian = BIG_ENDIAN.test(raw);
  const wideFrom = isBigEndian ? 0 : (LITTLE_ENDIAN.exec(raw)?.index ?? raw.length);
  // Line by line, so that a comment from another editor doesn't change how the values are read.
  const lines = raw
    .slice(0, wideFrom)
    .split(/(?<=[\r\n])/)
    .map((line) => Buffer.from(line, 'latin1'));
  const wide = new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes.subarray(wideFrom));
  return {
    text: (lines.map(decodeLine).join('') + wide).replaceAll('\0', '').replace(/\r*\n|\r/g, '\n'),
    isGuessed: !lines.every((line) => isUtf8(line)),
  };
}

function decodeLine(line: Buffer): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and so loses the euro sign.
  return new TextDecoder(isUtf8(line) ? 'utf-8' : 'windows-1252').decode(line, { stream: true });
}
