import { Group, Kbd, Text } from '@mantine/core';
import { useOs } from '@mantine/hooks';
import { ExternalLink, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { shop } from '../../api/shop';
import icon from '../../ui/icon.svg';
import { AccountMenu } from './account-menu';
import { useScreens } from './screens';
import classes from './shell.module.css';

export function Sidebar({ onSearch, onLeave }: { onSearch: () => void; onLeave?: () => void }): ReactNode {
  const { name, guest_pages_url: guestPages } = shop();
  const shortcut = useOs() === 'macos' ? '⌘ K' : 'Ctrl K';
  return (
    <nav className={classes.menu} aria-label="Console">
      <Group gap={10} px={8} py={6} mb={8} wrap="nowrap">
        <img src={icon} alt="" width={26} height={26} />
        <Text fw={620} size="sm" lineClamp={2}>
          {name}
        </Text>
      </Group>
      <button
        type="button"
        className={`${classes.item} ${classes.search}`}
        onClick={() => {
          onLeave?.();
          onSearch();
        }}
      >
        <Search size={16} />
        Search
        <Kbd size="xs" ml="auto" visibleFrom="md" aria-hidden>
          {shortcut}
        </Kbd>
      </button>
      {useScreens().map(({ to, label, icon: Icon }) => (
        <NavLink key={to} to={to} end={to === '/'} className={classes.item} onClick={onLeave}>
          <Icon size={16} />
          {label}
        </NavLink>
      ))}
      <div className={classes.gap} />
      {guestPages && (
        <a href={guestPages} target="_blank" rel="noreferrer" className={classes.item}>
          <ExternalLink size={16} />
          Guest pages
        </a>
      )}
      <AccountMenu />
    </nav>
  );
}
