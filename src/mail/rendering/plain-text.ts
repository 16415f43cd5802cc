import { compile, type FormatCallback } from 'html-to-text';

/** The address stands on a line of its own, where no mail reader takes a full stop for part of it. */
const link: FormatCallback = (element, walk, builder) => {
  const { href } = element.attribs as { href?: string };
  walk(element.children, builder);
  if (!href) return;
  builder.addInline(':');
  builder.addLineBreak();
  builder.addLiteral(href);
};

const convert = compile({
  wordwrap: false,
  formatters: { link },
  selectors: [
    { selector: 'a', format: 'link' },
    { selector: 'img', format: 'skip' },
    { selector: 'title', format: 'skip' },
    ...['h1', 'h2', 'h3'].map((selector) => ({
      selector,
      options: { uppercase: false, leadingLineBreaks: 2 },
    })),
    { selector: 'table', format: 'block', options: { leadingLineBreaks: 2, trailingLineBreaks: 2 } },
    { selector: 'tr', format: 'block', options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
    { selector: 'td', format: 'inlineSurround', options: { suffix: ' ' } },
    { selector: 'th', format: 'inlineSurround', options: { suffix: ':' } },
  ],
});

/** Makes a mail's text part of its HTML, so that one template gives both and they can't differ. */
export function plainText(html: string): string {
  return `${convert(html)
    .replace(/ +$/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim()}\n`;
}
