import { decodeEnvFile } from './env-file-text.js';

interface Value {
  readonly value: string;
  /** Why the value is surely not what was meant. Like `doubt` it follows the name, and never quotes a secret. */
  readonly fault?: string;
  /** Why it may not be. */
  readonly doubt?: string;
}

export interface EnvEntry extends Value {
  readonly name: string;
  readonly line: number;
}

export interface EnvFile {
  /** By name. Of a repeated name, the last counts. */
  readonly entries: ReadonlyMap<string, EnvEntry>;
  /** The numbers of the lines that are neither an entry nor a comment. */
  readonly skipped: readonly number[];
}

/** With what text from web pages brings along unseen, and the end-of-file mark of DOS. */
const INDENT = /^[\s\u200b-\u200f\u2060\cZ]+/;
const COMMENT = /^($|#|;|\/\/|::|rem\s|\[[^=]*\]\s*([#;].*)?$)/is;
const ASSIGNMENT = /^(?:(?:export|set)\s+|\$env:)?([^\s=:"'#]+)\s*(?:=|:(?=\s|$))\s*(.*)$/is;
/** The Windows command line's `set "NAME=value"`, where all between the quotes is literal. */
const QUOTED_ASSIGNMENT = /^set\s+"(\w+)=(.*)"\s*$/is;
const WITHOUT_EQUALS = /^(?:export\s+|[Ss]et\s+|SET\s+)?([A-Z][A-Z\d_]+)[\s:]+[^\s#]\S*\s*$/;

const CURLY_QUOTES = /^(?:[“”„«](.*?)[“”»]|[‘’‚](.*?)[‘’])\s*(?:#.*)?$/s;
const AFTER_QUOTES = /^\s*($|#|\/\/|[;,](\s|$))/;
/** With an underscore, so that the last line of a key in base64 is not taken for one. */
const ENTRY_WITHIN = /\n\s*[A-Z]+_[A-Z_]+\s*=/;
const WINDOWS_PATH = /^([a-z]:|\.\.?|\\)\\/i;

/** Reads Node's `.env` syntax, and the other ways in which people write `NAME=value`. */
export function parseEnvFile(bytes: Buffer): EnvFile {
  const { text, isGuessed } = decodeEnvFile(bytes);
  const lines = text.split('\n');
  const entries = new Map<string, EnvEntry>();
  const skipped: number[] = [];
  for (let line = 1; line <= lines.length; line++) {
    const content = (lines[line - 1] ?? '').replace(INDENT, '');
    if (COMMENT.test(content)) continue;
    const found = readEntry(content, lines.slice(line));
    if (!found) {
      skipped.push(line);
      continue;
    }
    const { moreLines = 0, ...entry } = found;
    const doubt = entry.doubt ?? doubtAbout(entry.value, isGuessed, entries.get(entry.name));
    entries.set(entry.name, { ...entry, line, doubt });
    line += moreLines;
  }
  return { entries, skipped };
}

type ValueRead = Value & { moreLines?: number };

function readEntry(content: string, below: string[]): (ValueRead & { name: string }) | undefined {
  const [, name, text = ''] = ASSIGNMENT.exec(content) ?? [];
  if (name) return { name, ...(/^["'`]/.test(text) ? readQuoted(text, below) : readBare(text)) };
  const [, quotedName, value = ''] = QUOTED_ASSIGNMENT.exec(content) ?? [];
  if (quotedName) return { name: quotedName, value };
  const [, loneName] = WITHOUT_EQUALS.exec(content) ?? [];
  return loneName ? { name: loneName, value: '', fault: 'needs a = before its value' } : undefined;
}

function readBare(text: string): Value {
  const curly = CURLY_QUOTES.exec(text);
  if (curly) return { value: curly[1] ?? curly[2] ?? '' };
  const [value = ''] = text.split('#', 1);
  const isCut = /^[^#]*[^\s#]#|^#\S/.test(text);
  return {
    value: value.trim(),
    doubt: isCut
      ? 'ends at its #, which starts a comment. Put quotes around a value that has one'
      : undefined,
  };
}

/** A quoted value ends at the next such quote, which may be lines below. Nothing escapes it. */
function readQuoted(text: string, below: string[]): ValueRead {
  const quote = text.charAt(0);
  const rest = [text.slice(1), ...below].join('\n');
  const end = rest.indexOf(quote);
  const inside = rest.slice(0, end);
  const [after = ''] = rest.slice(end + 1).split('\n', 1);
  const moreLines = inside.split('\n').length - 1;
  const value = quote === '"' && !WINDOWS_PATH.test(inside) ? inside.replaceAll('\\n', '\n') : inside;

  if (end >= 0 && AFTER_QUOTES.test(after)) {
    const fault = ENTRY_WITHIN.test(inside)
      ? 'has a quote that stays open over the settings below it'
      : undefined;
    return { value, fault, moreLines };
  }
  if (end < 0 || moreLines > 0) {
    return { value: text.trim(), doubt: 'has no closing quote, so the opening one is part of its value' };
  }
  const overrun = 'goes on after its closing quote. To have a quote in a value, put another kind around it';
  return /^\s/.test(after) ? { value, doubt: overrun } : { value, fault: overrun };
}

function doubtAbout(value: string, isGuessed: boolean, earlier?: EnvEntry): string | undefined {
  if (isGuessed && /\P{ASCII}/u.test(value))
    return 'is read as Windows-1252. To be sure of it, save the file as UTF-8';
  const replaces = earlier?.value && earlier.value !== value;
  return replaces ? `replaces its value on line ${earlier.line}` : undefined;
}
