import { Anchor, Button, Stack } from '@mantine/core';
import { CalendarRange, ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Navigate, NavLink, Outlet, useMatch, useParams } from 'react-router';
import { byId, queries } from '../../../api/client';
import { shop } from '../../../api/shop';
import { dotted } from '../../../format/words';
import { Loaded } from '../../../ui/loaded';
import { Page } from '../../layout/page';
import { useCan } from '../../session/account';
import { NOTHING, priceText, stockText } from '../parts/figures';
import { kindOf } from '../parts/kinds';
import { type Edited, nameOf, pathOf, type Product } from '../parts/product';
import { useRelations } from '../parts/relations';
import { StateTag } from '../parts/states';
import { Findings } from './findings';
import classes from './product-page.module.css';
import { tabsOf } from './tabs';

export function ProductPage(): ReactNode {
  const { id = '' } = useParams();
  const query = queries.useQuery('get', '/api/products/{id}', byId(id));
  return (
    <Loaded query={query}>
      {(product) =>
        product.master_id ? (
          <VariantEditor key={product.id} product={product} masterId={product.master_id} />
        ) : (
          <Editor key={product.id} product={product} master={undefined} />
        )
      }
    </Loaded>
  );
}

function VariantEditor({ product, masterId }: { product: Product; masterId: string }): ReactNode {
  const query = queries.useQuery('get', '/api/products/{id}', byId(masterId));
  return <Loaded query={query}>{(master) => <Editor product={product} master={master} />}</Loaded>;
}

function Editor({ product, master }: Edited): ReactNode {
  const tabs = tabsOf(product, useCan());
  const current = useMatch('/products/:id/:tab')?.params.tab ?? '';
  const pools = useRelations(product, 'pool').data?.map((relation) => relation.product) ?? [];
  if (!tabs.some(({ path }) => path === current)) return <Navigate to={pathOf(product)} replace />;

  const facts = [priceText(product), stockText(product)].filter((text) => text !== NOTHING);
  const description = (
    <>
      {dotted(kindOf(product).label, product.sku, ...facts)}
      {pools.map((pool) => (
        <span key={pool.id}>
          {' · In '}
          <Anchor component={Link} to={pathOf(pool, 'rooms')} inherit underline="always">
            {pool.name}
          </Anchor>
        </span>
      ))}
    </>
  );
  return (
    <Page
      title={nameOf(product)}
      tags={<StateTag state={product.state} isInPool={pools.length > 0} />}
      description={description}
      back={
        master
          ? { to: pathOf(master, 'variants'), label: nameOf(master) }
          : { to: '/products', label: 'Products' }
      }
      actions={<Links product={master ?? product} />}
    >
      <Findings product={product} tabs={tabs} pools={pools} />
      <nav aria-label="Subjects" className={classes.tabs}>
        {tabs.map(({ path, label }) => (
          <NavLink key={path} to={path || '.'} end ref={path === current ? bringIntoView : undefined}>
            {label}
          </NavLink>
        ))}
      </nav>
      <Stack>
        <Outlet context={{ product, master } satisfies Edited} />
      </Stack>
    </Page>
  );
}

/** On a phone the tabs scroll sideways. */
function bringIntoView(tab: HTMLElement | null): void {
  tab?.scrollIntoView({ block: 'nearest', inline: 'center' });
}

function Links({ product: { id, slug, state, booking } }: { product: Product }): ReactNode {
  const { guest_pages_url: guestPages } = shop();
  const isPublic = state !== 'draft' && state !== 'inactive';
  return (
    <>
      {booking && (
        <Button
          component={Link}
          to={`/timeline?product=${id}`}
          variant="default"
          leftSection={<CalendarRange size={16} />}
        >
          Timeline
        </Button>
      )}
      {guestPages && slug && isPublic && (
        <Button
          component="a"
          href={`${guestPages}/${encodeURIComponent(slug)}`}
          target="_blank"
          variant="default"
          leftSection={<ExternalLink size={16} />}
        >
          Guest page
        </Button>
      )}
    </>
  );
}
