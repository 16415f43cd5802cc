/** A workbook writes a character that XML can't hold as `_x001F_` (ECMA-376, ST_Xstring). */

const ESCAPE = /_x([\da-f]{4})_/gi;

export function unescaped(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export function escaped(text: string): string {
  const code = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(
    /[&<>]|[^\P{Cc}\t\n\x7f-\x9f]|[\ufffe\uffff]|_(?=x[\da-f]{4})/giu,
    (character) => ENTITIES[character] ?? code(character),
  );
}
