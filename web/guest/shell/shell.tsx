import './look.css';

import { ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Outlet, ScrollRestoration } from 'react-router';
import { shop } from '../../api/shop';
import { count, formatNumber } from '../../format/words';
import { ShopContact } from '../../ui/contact';
import { useCart } from '../cart/current-cart';
import classes from './shell.module.css';

export function Shell(): ReactNode {
  const { data: cart } = useCart();
  const items = cart?.status === 'open' ? cart.total_items : 0;
  return (
    <div className={classes.shell}>
      <header className={classes.header}>
        <Link to="/" className={classes.name}>
          {shop().name}
        </Link>
        <nav aria-label="Your orders and cart" data-no-print>
          <Link to="/orders">Find my order</Link>
          <Link to="/cart" className={classes.cart} aria-label={`Cart, ${count(items, 'item')}`}>
            <ShoppingBag size={18} />
            {items > 0 && formatNumber(items)}
          </Link>
        </nav>
      </header>
      <main>
        <Outlet />
      </main>
      <footer className={classes.footer}>
        <span>{shop().name}</span>
        <ShopContact />
      </footer>
      <ScrollRestoration />
    </div>
  );
}
