import type { ReactNode } from 'react';
import { textOfHtml } from '../../format/html-text';
import { ListPrice } from '../catalog/list-price';
import { Columns } from '../site/page';
import type { Product } from '../site/products';
import { BundleContents } from './bundle-contents';
import { Gallery } from './gallery';
import { GoodToKnow } from './good-to-know';
import classes from './product.module.css';

interface Props {
  product: Product;
  /** What goes into the box, below the price. */
  box: ReactNode;
  /** The way to choose a time. */
  children?: ReactNode;
}

/** The layout that every kind of product shares. */
export function Presentation({ product, box, children }: Props): ReactNode {
  return (
    <Columns
      boxLabel="Price"
      box={
        <>
          <div className={classes.price}>
            <ListPrice product={product} />
          </div>
          {box}
        </>
      }
      below={<GoodToKnow product={product} />}
    >
      <Gallery product={product} />
      <Description product={product} />
      {product.is_bundle && <BundleContents product={product} />}
      {children}
    </Columns>
  );
}

export function Description({ product: { description } }: { product: Product }): ReactNode {
  return description ? <p className={classes.description}>{textOfHtml(description)}</p> : null;
}
