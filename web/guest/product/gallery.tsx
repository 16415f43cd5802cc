import { type ReactNode, useState } from 'react';
import { Picture } from '../site/picture';
import type { Product } from '../site/products';
import classes from './product.module.css';

export function Gallery({ product: { images, name } }: { product: Product }): ReactNode {
  const [chosenId, choose] = useState('');
  const shown = images.find(({ file_id: id }) => id === chosenId) ?? images[0];
  if (!shown) return null;
  return (
    <div className={classes.gallery}>
      <Picture image={shown} width={800} alt={shown.alt_text ?? name ?? ''} />
      {images.length > 1 && (
        <div className={classes.thumbnails}>
          {images.map((image, index) => (
            <button
              key={index}
              type="button"
              aria-label={image.alt_text || `Picture ${index + 1}`}
              aria-pressed={image === shown}
              onClick={() => choose(image.file_id)}
            >
              <Picture image={image} width={150} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
