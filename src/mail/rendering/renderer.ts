import { Liquid, type LiquidOptions } from 'liquidjs';
import { errorMessage } from '../../platform/index.js';
import type { Template } from '../mails.js';
import type { Formats } from './formats.js';
import { plainText } from './plain-text.js';
import { TemplateError } from './template-files.js';

const MAX_SUBJECT_LENGTH = 200;

export interface Rendered {
  readonly subject: string;
  readonly html: string;
  readonly text: string;
}

/** Liquid as mails need it: it escapes what it prints, refuses a typo, and can read no file but the templates. */
export class Renderer {
  private readonly forHtml: Liquid;
  private readonly forSubject: Liquid;

  constructor(
    private readonly files: Record<string, string>,
    private readonly formats: Formats,
    private readonly shopZone: string,
  ) {
    this.forHtml = this.engine({ outputEscape: 'escape' });
    this.forSubject = this.engine({});
  }

  /** Finds bad syntax also in a partial that no sample reaches. */
  parseAll(): void {
    for (const name of Object.keys(this.files))
      blaming(`${name}.liquid`, () => this.forHtml.parseFileSync(name));
  }

  render(template: Template, globals: object): Rendered {
    const render = (engine: Liquid, name: string, scope = {}): string =>
      blaming(
        `${name}.liquid, or a partial in it,`,
        () => engine.renderFileSync(name, scope, { globals }) as string,
      );
    const subject = oneLine(render(this.forSubject, `${template}.subject`));
    const content = render(this.forHtml, template);
    const html = render(this.forHtml, '_layout', { subject, content });
    return { subject, html, text: plainText(html) };
  }

  private engine(options: LiquidOptions): Liquid {
    const strict = { strictVariables: true, strictFilters: true, relativeReference: false };
    const engine = new Liquid({
      ...options,
      ...strict,
      templates: this.files,
      cache: true,
      timezoneOffset: this.shopZone,
      locale: this.formats.locale,
    });
    engine.registerFilter('money', (amount: number, currency: string) =>
      this.formats.money(amount, currency),
    );
    engine.registerFilter('percent', (percent: number) => this.formats.percent(percent));
    for (const name of ['day', 'time'] as const)
      engine.registerFilter(name, (instant: string, zone?: string) =>
        this.formats[name](instant, zone ?? this.shopZone),
      );
    return engine;
  }
}

function oneLine(subject: string): string {
  return subject
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, MAX_SUBJECT_LENGTH)
    .toWellFormed();
}

function blaming<Result>(culprit: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new TemplateError(`${culprit} is broken: ${errorMessage(error)}.`);
  }
}
