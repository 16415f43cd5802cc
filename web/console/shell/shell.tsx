import { ActionIcon, Burger, Drawer, Text } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet, ScrollRestoration } from 'react-router';
import { shop } from '../../api/shop';
import classes from './shell.module.css';
import { Sidebar } from './sidebar';
import { QuickSearch } from './quick-search';

export function Shell(): ReactNode {
  const [isMenuOpen, menu] = useDisclosure();
  const [isSearching, search] = useDisclosure();
  useHotkeys([['mod+K', search.toggle]], []);

  return (
    <div className={classes.shell}>
      <a href="#screen" className={classes.skip}>
        Skip the menu
      </a>
      <header className={classes.bar} data-no-print>
        <Burger size="sm" opened={isMenuOpen} onClick={menu.toggle} aria-label="Menu" />
        <Text fw={620} truncate flex={1}>
          {shop().name}
        </Text>
        <ActionIcon variant="subtle" color="gray" size="lg" aria-label="Search" onClick={search.open}>
          <Search size={18} />
        </ActionIcon>
      </header>
      <div className={classes.side} data-no-print>
        <Sidebar onSearch={search.open} />
      </div>
      <Drawer.Root opened={isMenuOpen} onClose={menu.close} size={264}>
        <Drawer.Overlay />
        <Drawer.Content aria-label="Menu">
          <Sidebar onSearch={search.open} onLeave={menu.close} />
        </Drawer.Content>
      </Drawer.Root>
      <main id="screen" className={classes.screen}>
        <Outlet />
      </main>
      {isSearching && <QuickSearch onClose={search.close} />}
      <ScrollRestoration />
    </div>
  );
}
