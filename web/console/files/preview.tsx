import { useQuery } from '@tanstack/react-query';
import { File, FileAudio, FileImage, FileText, FileVideo, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { StoredFile } from './file-words';
import classes from './preview.module.css';
import { HOUR, temporaryLink } from './temporary-links';

/** That of the API's `medium` variant, which the guest pages may have had made already. */
const SIZE = '800xauto';

const ICONS: [RegExp, LucideIcon][] = [
  [/^image\//, FileImage],
  [/^video\//, FileVideo],
  [/^audio\//, FileAudio],
  [/^text\/|pdf|document/, FileText],
];

/** A file's picture, or else an icon for its kind. */
export function Preview({ file, size }: { file: StoredFile; size: 'tile' | 'large' }): ReactNode {
  const [failed, setFailed] = useState<string[]>([]);
  const isPicture = file.variants !== null || file.type === 'image/svg+xml';
  // A shop's settings can close a public file's own address too.
  const needsLink = file.visibility === 'private' || failed.includes(file.url);
  const link = useQuery({
    queryKey: ['preview link', file.id],
    queryFn: () => temporaryLink(file.id, HOUR),
    enabled: isPicture && needsLink,
    // A new link would load the picture anew after every change on the screen.
    staleTime: 'static',
    gcTime: 0,
  });
  const url = needsLink ? link.data?.url : file.url;
  const Icon = ICONS.find(([types]) => types.test(file.type))?.[1] ?? File;

  return (
    <div className={classes.preview} data-size={size}>
      {isPicture && url && !failed.includes(url) ? (
        <img
          src={file.variants ? `${url}${needsLink ? '&' : '?'}size=${SIZE}` : url}
          alt={size === 'large' ? (file.alt_text ?? file.name) : ''}
          loading={needsLink ? 'eager' : 'lazy'}
          onError={() => setFailed([...failed, url])}
        />
      ) : (
        <Icon size={size === 'large' ? 56 : 32} />
      )}
    </div>
  );
}
