import { Button } from '@mantine/core';
import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'react-router';
import { byId, queries } from '../../api/client';
import { isRefusal } from '../../api/problems';
import { textOfHtml } from '../../format/html-text';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { DeadEnd } from '../site/dead-end';
import { Page } from '../site/page';
import { isWebUrl } from '../site/paths';
import { bookingOf, isOnSale, type Product } from '../site/products';
import { Gallery } from './gallery';
import { GoodsOffer } from './goods-offer';
import { Description, Presentation } from './presentation';
import { RelatedProducts } from './related-products';
import { RentalOffer } from './rental-offer';
import { StayOffer } from './stay-offer';

export function ProductPage(): ReactNode {
  const { slug = '' } = useParams();
  const { search } = useLocation();
  const query = queries.useQuery('get', '/api/products/{id}', byId(slug));

  if (isRefusal(query.error, 'product_not_found', 'validation_failed'))
    return <DeadEnd title="We couldn't find that">It may no longer be on offer.</DeadEnd>;
  return (
    <Loaded query={query}>
      {(product) => (
        <Page
          key={product.id}
          title={product.name ?? ''}
          lead={textOfHtml(product.excerpt ?? '')}
          back={{ to: { pathname: '/', search: product.is_dated ? search : '' }, label: 'All that we offer' }}
        >
          <Offer product={product} />
          <RelatedProducts product={product} />
        </Page>
      )}
    </Loaded>
  );
}

function Offer({ product }: { product: Product }): ReactNode {
  const booking = bookingOf(product);
  if (product.type === 'grouped')
    return (
      <>
        <Gallery product={product} />
        <Description product={product} />
      </>
    );
  if (!isOnSale(product))
    return (
      <Presentation
        product={product}
        box={<Notice tone="neutral">This isn't available at the moment.</Notice>}
      />
    );
  if (product.type === 'external')
    return <Presentation product={product} box={<SellerLink url={product.external_url} />} />;
  if (!booking) return <GoodsOffer product={product} />;
  return booking.unit === 'day' ? (
    <StayOffer product={product} booking={booking} />
  ) : (
    <RentalOffer product={product} booking={booking} />
  );
}

function SellerLink({ url }: { url: string | null }): ReactNode {
  if (!isWebUrl(url)) return <Notice tone="neutral">This is sold elsewhere.</Notice>;
  return (
    <Button
      component="a"
      href={url}
      target="_blank"
      rel="noreferrer"
      size="lg"
      rightSection={<ExternalLink size={16} />}
    >
      Buy from the seller
    </Button>
  );
}
