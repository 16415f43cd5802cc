const LOOKS_LIKE_HTML = /<\/[a-z][a-z\d]*>|<br\s*\/?>/i;
const BLOCK = /^\/?(p|div|h[1-6]|ul|ol|table|blockquote|section)$/;

/** The words of a description that came from another shop as HTML. The result is text, and is shown as such. */
export function textOfHtml(given: string): string {
  if (!LOOKS_LIKE_HTML.test(given)) return given;
  const bare = given
    .replace(/<!--.*?(-->|$)|<(script|style)\b.*?(<\/\2\s*>|$)/gis, '')
    .replace(/\s*\n\s*(?=<\/?(li|p|div|ul|ol|t[rdh]|br)\b)|(?<=<br\s*\/?>)\s+/gi, '')
    .replace(/<(\/?[a-z][a-z\d]*)[^<>]*>/gi, (_, tag: string) => breakFor(tag.toLowerCase()));
  // With no tag left, this only reads the entities.
  const { textContent } = new DOMParser().parseFromString(bare.replaceAll('<', '&lt;'), 'text/html').body;
  return textContent
    .replace(/[^\S\n]+/g, ' ')
    .replace(/• \s+/g, '• ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function breakFor(tag: string): string {
  if (tag === 'li') return '\n• ';
  if (tag === 'br' || tag === 'tr') return '\n';
  return BLOCK.test(tag) ? '\n\n' : /^\/t[dh]$/.test(tag) ? ' ' : '';
}
