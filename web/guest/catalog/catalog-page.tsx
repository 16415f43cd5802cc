import { Button } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { CalendarSearch, Store } from 'lucide-react';
import type { ReactNode } from 'react';
import { shop } from '../../api/shop';
import { Empty } from '../../ui/empty';
import { Loading } from '../../ui/loaded';
import { bookingOf, type Product } from '../site/products';
import { useWishes } from '../site/wishes';
import classes from './catalog.module.css';
import { Shelf, useShelf } from './shelf';
import { StayFilter } from './stay-filter';

const BOOKED: Product['type'][] = ['booking', 'pool'];
const SOLD: Product['type'][] = ['simple', 'variable', 'grouped', 'external', 'pool'];

const isStay = (product: Product): boolean => bookingOf(product)?.unit === 'day';
const isRental = (product: Product): boolean => bookingOf(product)?.unit === 'hour';

export function CatalogPage(): ReactNode {
  useDocumentTitle(shop().name);
  const [{ from, until, guests }, change] = useWishes();
  const stays = useShelf({ type: BOOKED }, isStay);
  const matches = useShelf(
    until ? { type: BOOKED, from, until, guests } : { type: BOOKED },
    (product) => isStay(product) && guests <= (product.booking?.max_guests ?? guests),
  );
  const rentals = useShelf({ type: BOOKED }, isRental);
  const goods = useShelf({ type: SOLD }, (product) => !product.is_dated);
  const hasStays = stays.products.length > 0;

  const noMatch = (
    <Empty
      icon={CalendarSearch}
      title="Nothing is free for that"
      action={
        <Button variant="default" onClick={() => change({ from: '', until: '', guests: 1 })}>
          Show everything
        </Button>
      }
    >
      Try other dates. For a larger party, choose fewer guests and book more than one.
    </Empty>
  );

  if (stays.list.isPending || goods.list.isPending) return <Loading />;
  return (
    <div className={classes.catalog}>
      <div className={classes.welcome}>
        <h1>
          <small>Welcome to</small> {shop().name}
        </h1>
        {hasStays && <StayFilter />}
      </div>
      {hasStays && (
        <Shelf title={until ? 'Free for your dates' : 'Stay with us'} stock={matches} empty={noMatch} large />
      )}
      <Shelf title="By the hour" stock={rentals} />
      <Shelf title="From our shop" stock={goods} />
      {[stays, rentals, goods].every(({ isEmpty }) => isEmpty) && (
        <Empty icon={Store} title="We're getting ready">
          There is nothing to book or buy here yet. Please look in again soon.
        </Empty>
      )}
    </div>
  );
}
