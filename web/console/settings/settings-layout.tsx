import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { Navigate, NavLink, Outlet, useMatch, useNavigate } from 'react-router';
import { useSections } from './sections';
import classes from './settings-layout.module.css';

export function SettingsLayout(): ReactNode {
  const navigate = useNavigate();
  const current = useMatch('/settings/:section/*')?.params.section;
  const sections = useSections();
  const groups = [...new Set(sections.map(({ group }) => group))].map((name) => ({
    group: name,
    items: sections.filter(({ group }) => group === name).map(({ path, label }) => ({ value: path, label })),
  }));

  return (
    <div className={classes.layout}>
      <nav aria-label="Settings">
        <NativeSelect
          hiddenFrom="sm"
          aria-label="Section"
          data={groups}
          value={current ?? ''}
          onChange={({ target }) => void navigate(target.value)}
        />
        <div className={classes.links}>
          {groups.map(({ group, items }) => (
            <div key={group} role="group" aria-label={group}>
              <div className={classes.group}>{group}</div>
              {items.map(({ value, label }) => (
                <NavLink key={value} to={value} className={classes.link}>
                  {label}
                </NavLink>
              ))}
            </div>
          ))}
        </div>
      </nav>
      <div>
        <Outlet />
      </div>
    </div>
  );
}

export function FirstSection(): ReactNode {
  const [first] = useSections();
  return first && <Navigate to={first.path} replace />;
}
