import { Menu, Text, useMantineColorScheme } from '@mantine/core';
import { Check, CircleUser, LogOut, Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { tellFailed } from '../../ui/toasts';
import { logOut, useAccount } from '../session/account';
import classes from './shell.module.css';

const SCHEMES = [
  { scheme: 'light', label: 'Light', icon: Sun },
  { scheme: 'dark', label: 'Dark', icon: Moon },
  { scheme: 'auto', label: 'As this device', icon: Monitor },
] as const;

export function AccountMenu(): ReactNode {
  const account = useAccount().data;
  // Mantine would otherwise add a style that has no nonce, to stop transitions for a moment.
  const { colorScheme, setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  return (
    <Menu position="top-start" width={208} shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <button type="button" className={classes.item}>
          <CircleUser size={16} />
          <Text span inherit truncate>
            {account?.name ?? account?.email}
          </Text>
        </button>
      </Menu.Target>
      <Menu.Dropdown>
        {SCHEMES.map(({ scheme, label, icon: Icon }) => (
          <Menu.Item
            key={scheme}
            leftSection={<Icon size={16} />}
            rightSection={scheme === colorScheme && <Check size={14} />}
            onClick={() => setColorScheme(scheme)}
          >
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item leftSection={<LogOut size={16} />} onClick={() => void logOut().catch(tellFailed)}>
          Log out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
