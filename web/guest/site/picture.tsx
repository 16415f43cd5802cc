import { Image as ImageIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schema } from '../../api/types';
import classes from './picture.module.css';

interface Props {
  image: Schema<'Image'> | undefined;
  /** The widest that it is drawn. A sharp screen gets twice as many pixels. */
  width: number;
  /** Empty where a name stands beside it. */
  alt?: string;
}

export function Picture({ image, width, alt = '' }: Props): ReactNode {
  const sized = (url: string, scale: number): string => `${url}?size=${width * scale}xauto`;
  return (
    <div className={classes.picture}>
      {image ? (
        <img src={sized(image.url, 1)} srcSet={`${sized(image.url, 2)} 2x`} alt={alt} loading="lazy" />
      ) : (
        <ImageIcon size={24} />
      )}
    </div>
  );
}
