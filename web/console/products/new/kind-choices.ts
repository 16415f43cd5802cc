import type { Kind } from '../parts/kinds';

export type NewKind = Exclude<Kind, 'variation'>;

export interface KindChoice {
  kind: NewKind;
  title: string;
  explanation: string;
  /** A name that one might give it. */
  example: string;
}

export const KIND_CHOICES: KindChoice[] = [
  {
    kind: 'pool',
    title: 'Several rooms or bikes of one kind',
    explanation: 'Guests book “a double room” or “a bike” by the night or the hour, and get any free one.',
    example: 'Double room',
  },
  {
    kind: 'booking',
    title: 'One thing to book',
    explanation: 'A cottage, a sauna or a court that guests book by its name, by the night or the hour.',
    example: 'Lakeside cottage',
  },
  {
    kind: 'simple',
    title: 'Goods',
    explanation: 'Something that you sell, such as a jar of honey or a voucher.',
    example: 'Jar of honey',
  },
  {
    kind: 'variable',
    title: 'Goods with options',
    explanation: 'Something that comes in sizes or colours, each with its own stock.',
    example: 'Trail shoe',
  },
  {
    kind: 'bundle',
    title: 'A bundle',
    explanation: 'Several of your products, sold together at one price.',
    example: 'Picnic set',
  },
  {
    kind: 'grouped',
    title: 'A group',
    explanation: 'One page that presents several products, each bought by itself.',
    example: 'Gifts from the lake',
  },
  {
    kind: 'external',
    title: 'A link to elsewhere',
    explanation: 'Shown among your products, and sold on another site.',
    example: 'Ferry ticket',
  },
];
