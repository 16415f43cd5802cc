const MAX_LENGTH = 255;

// Control characters, and the marks that make "gpj.exe" read as "exe.jpg". Joiners stay: scripts need them.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;

export interface FileName {
  readonly name: string;
  readonly extension: string | null;
}

/** A name in any script, without directories and control characters. */
export function cleanName(text: string): string {
  const last = text.split(/[/\\]/).findLast((segment) => segment !== '') ?? '';
  const name = last.toWellFormed().replace(UNPRINTABLE, '').normalize().trim();
  return /^\.*$/.test(name) ? 'file' : name;
}

export function parseFileName(text: string): FileName {
  const whole = cleanName(text);
  // The last part of "Minutes 12.03" is no extension.
  const [, stem = whole, extension] = /^(.+)\.((?!\d+$)[a-z\d]{1,12})$/i.exec(whole) ?? [];
  return {
    name: Array.from(stem).slice(0, MAX_LENGTH).join(''),
    extension: extension?.toLowerCase() ?? null,
  };
}

export function fullName({ name, extension }: FileName): string {
  return extension === null ? name : `${name}.${extension}`;
}

/** The name that was asked for, with `extension` unless it has one of its own. */
export function nameWith(asked: string, extension: string | null): string {
  const name = cleanName(asked);
  return parseFileName(name).extension === null ? fullName({ name, extension }) : name;
}
