import { Button } from '@mantine/core';
import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { ICON_BUTTON } from './record-list';

export function moved<Item>(items: readonly Item[], item: Item, place: number): Item[] {
  return items.filter((other) => other !== item).toSpliced(place, 0, item);
}

interface Props<Item> {
  items: readonly Item[];
  item: Item;
  name: string;
  onOrder: (items: Item[]) => void;
  sideways?: boolean;
}

/** Moves an item by one place. At either end a button stays focusable, so the keyboard doesn't lose its place. */
export function MoveButtons<Item>({ items, item, name, onOrder, sideways = false }: Props<Item>): ReactNode {
  const place = items.indexOf(item);
  const moves = [
    { to: place - 1, word: 'earlier', Icon: sideways ? ArrowLeft : ArrowUp },
    { to: place + 1, word: 'later', Icon: sideways ? ArrowRight : ArrowDown },
  ];
  return moves.map(({ to, word, Icon }) => (
    <Button
      key={word}
      {...ICON_BUTTON}
      aria-label={`Move ${name} ${word}`}
      aria-disabled={!(to in items)}
      opacity={to in items ? 1 : 0.3}
      onClick={() => to in items && onOrder(moved(items, item, to))}
    >
      <Icon size={16} />
    </Button>
  ));
}
