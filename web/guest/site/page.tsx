import { useDocumentTitle } from '@mantine/hooks';
import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { Link, type To } from 'react-router';
import { shop } from '../../api/shop';
import classes from './page.module.css';

interface PageProps {
  title: string;
  /** Below the title. */
  lead?: ReactNode;
  back?: { to: To; label: string };
  /** For a short form or a message. */
  narrow?: boolean;
  children?: ReactNode;
}

export function Page({ title, lead, back, narrow = false, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · ${shop().name}`);
  return (
    <div className={classes.page} data-narrow={narrow || undefined}>
      <div>
        {back && (
          <Link to={back.to} className={classes.back} data-no-print>
            <ArrowLeft size={15} />
            {back.label}
          </Link>
        )}
        <h1 className={classes.title}>{title}</h1>
        {lead && <p className={classes.lead}>{lead}</p>}
      </div>
      {children}
    </div>
  );
}

interface ColumnsProps {
  /** It stays in view beside the rest. On a phone it comes between `children` and `below`. */
  box: ReactNode;
  boxLabel: string;
  below?: ReactNode;
  children?: ReactNode;
}

export function Columns({ box, boxLabel, below, children }: ColumnsProps): ReactNode {
  return (
    <div className={classes.columns}>
      <div className={classes.column}>{children}</div>
      <section className={classes.box} aria-label={boxLabel}>
        {box}
      </section>
      <div className={classes.column}>{below}</div>
    </div>
  );
}

export function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section className={classes.part} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}
