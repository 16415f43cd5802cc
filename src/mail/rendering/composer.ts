import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PropertiesService, SnapshotReader } from '../../catalog/index.js';
import { PlatformSettings, PublicUrl, StartError } from '../../platform/index.js';
import { MailSettings } from '../mail.settings.js';
import { type Facts, type Mail, type OwnOrder, type Template, TEMPLATES } from '../mails.js';
import { Formats } from './formats.js';
import { orderCalendar } from './order-calendar.js';
import type { Rendered, Renderer } from './renderer.js';
import { SAMPLE_TOKEN, sampleFacts, sampleTimes } from './samples.js';
import { readTemplates, TemplateError } from './template-files.js';
import { itemsIn, type Setting, type Times, variablesOf } from './variables.js';

const WITH_CALENDAR: readonly Template[] = ['order-confirmed', 'order-amended', 'order-cancelled'];

export interface Message extends Rendered {
  /** An order's bookings, as iCalendar. */
  readonly calendar: string | null;
}

/** Turns a mail's facts into its message. */
@Injectable()
export class Composer implements OnModuleInit {
  private readonly formats: Formats;
  private renderer?: Promise<Renderer>;

  constructor(
    private readonly snapshots: SnapshotReader,
    private readonly properties: PropertiesService,
    private readonly publicUrl: PublicUrl,
    private readonly platform: PlatformSettings,
    private readonly settings: MailSettings,
  ) {
    this.formats = new Formats(platform.SHOP_LOCALE);
  }

  /** A shop's own templates are tried now, and not on its first guest. */
  async onModuleInit(): Promise<void> {
    if (!this.settings.MAIL_TEMPLATES_DIR) return;
    try {
      (await this.load()).parseAll();
      for (const template of TEMPLATES) await this.sample(template);
    } catch (error) {
      throw error instanceof TemplateError
        ? new StartError(`In MAIL_TEMPLATES_DIR: ${error.message}`)
        : error;
    }
  }

  async compose(mail: Mail, resetToken?: string): Promise<Message> {
    const propertyNames = await this.properties.namesOf(
      itemsIn(mail.facts).flatMap(({ properties }) => Object.keys(properties)),
    );
    return this.render(mail, { timesOf: await this.timesIn(mail.facts), propertyNames }, resetToken);
  }

  /** The file that the order's mails carry, or null if it has no booking. */
  async calendarOf(order: OwnOrder): Promise<string | null> {
    return orderCalendar({ order }, { shop: this.shop, timesOf: await this.timesIn({ order }) });
  }

  sample(template: Template): Promise<Message> {
    const times = sampleTimes(this.platform.SHOP_TIME_ZONE);
    const facts = sampleFacts(template, this.platform.SHOP_CURRENCY, times);
    return this.render(
      { template, facts },
      { timesOf: () => times, propertyNames: new Map([['size', 'Size']]) },
      facts.user && SAMPLE_TOKEN,
    );
  }

  private get shop(): Setting['shop'] {
    return {
      name: this.platform.SHOP_NAME,
      address: this.platform.SHOP_ADDRESS ?? null,
      phone: this.platform.SHOP_PHONE ?? null,
      email: this.platform.SHOP_EMAIL ?? null,
      url: this.publicUrl.base,
      locale: this.platform.SHOP_LOCALE,
    };
  }

  /** A product that has been deleted since is taken to be in the shop's zone. */
  private async timesIn(facts: Facts): Promise<Setting['timesOf']> {
    const ids = [...itemsIn(facts), ...(facts.conflicts ?? [])].flatMap(({ from, product_id }) =>
      from ? product_id : [],
    );
    const snapshot = ids.length > 0 ? await this.snapshots.read(ids) : null;
    const unknown: Times = { unit: 'day', timeZone: this.platform.SHOP_TIME_ZONE, checkTimes: null };
    return (id) => snapshot?.sellables.get(id)?.rules ?? unknown;
  }

  private async render(
    { template, facts }: Mail,
    catalog: Pick<Setting, 'timesOf' | 'propertyNames'>,
    resetToken?: string,
  ): Promise<Message> {
    const setting = { shop: this.shop, formats: this.formats, ...catalog };
    const rendered = (await this.load()).render(template, variablesOf(facts, setting, resetToken));
    const calendar = WITH_CALENDAR.includes(template) ? await orderCalendar(facts, setting) : null;
    return { ...rendered, calendar };
  }

  private load(): Promise<Renderer> {
    return (this.renderer ??= Promise.all([
      import('./renderer.js'),
      readTemplates(this.settings.MAIL_TEMPLATES_DIR),
    ]).then(([{ Renderer }, files]) => new Renderer(files, this.formats, this.platform.SHOP_TIME_ZONE)));
  }
}
