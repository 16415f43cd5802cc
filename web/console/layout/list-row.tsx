import type { ReactNode } from 'react';
import { Link, type To } from 'react-router';
import classes from './list-row.module.css';

interface Props {
  title: string;
  /** Where a click anywhere on the row leads. */
  to: To;
  tags?: ReactNode;
  detail: ReactNode;
  /** Its buttons. */
  children?: ReactNode;
}

export function List({ children }: { children: ReactNode }): ReactNode {
  return <ul className={classes.list}>{children}</ul>;
}

export function ListRow({ title, to, tags, detail, children }: Props): ReactNode {
  return (
    <li className={classes.row}>
      <div className={classes.text}>
        <div className={classes.head}>
          <Link to={to} preventScrollReset={typeof to !== 'string'} className={classes.link}>
            {title}
          </Link>
          {tags}
        </div>
        <div className={classes.detail}>{detail}</div>
      </div>
      <div className={classes.buttons} data-no-print>
        {children}
      </div>
    </li>
  );
}
