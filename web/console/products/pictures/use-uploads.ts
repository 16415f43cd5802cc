import { useRef, useState } from 'react';
import { refresh } from '../../../api/cache';
import { api, byId } from '../../../api/client';
import { messageOf } from '../../../api/problems';
import { uploadFile } from '../../uploads/upload';
import type { Product } from '../parts/product';

const NOT_A_PICTURE = "This isn't a picture that can be shown. Use JPEG, PNG, WebP, AVIF, GIF or HEIC.";

export interface PictureUpload {
  key: number;
  file: File;
  /** From 0 to 1. */
  share: number;
  fault?: string;
}

export interface Uploads {
  uploads: PictureUpload[];
  add: (files: File[]) => void;
  dismiss: (upload: PictureUpload) => void;
}

/** Uploads pictures one after another, so that they keep their order. They go on if the tab is left. */
export function useUploads({ id }: Product): Uploads {
  const [uploads, setUploads] = useState<PictureUpload[]>([]);
  const queue = useRef(Promise.resolve());
  const lastKey = useRef(0);
  const dismiss = ({ key }: PictureUpload): void =>
    setUploads((all) => all.filter((upload) => upload.key !== key));

  async function send(upload: PictureUpload): Promise<void> {
    const report = (changes: Partial<PictureUpload>): void =>
      setUploads((all) => all.map((other) => (other.key === upload.key ? { ...other, ...changes } : other)));
    try {
      await attach(id, upload.file, (share) => report({ share }));
      await refresh();
      dismiss(upload);
    } catch (error) {
      report({ fault: messageOf(error) });
    }
  }

  function add(files: File[]): void {
    const added = files.map((file) => ({ key: ++lastKey.current, file, share: 0 }));
    setUploads((all) => [...all, ...added]);
    for (const upload of added) queue.current = queue.current.then(() => send(upload));
  }
  return { uploads, add, dismiss };
}

async function attach(productId: string, picture: File, onProgress: (share: number) => void): Promise<void> {
  // Some browsers know no type for HEIC.
  if (picture.type && !picture.type.startsWith('image/')) throw new Error(NOT_A_PICTURE);
  const file = await uploadFile(picture, { visibility: 'public', onProgress });
  // Only the server can tell whether a file is a picture that it can resize.
  if (!file.variants) {
    await api.DELETE('/api/files/{id}', byId(file.id));
    throw new Error(NOT_A_PICTURE);
  }
  await addToGallery(productId, file.id);
}

export async function addToGallery(productId: string, fileId: string): Promise<void> {
  await api.POST('/api/models/{type}/{id}/attachments', {
    params: { path: { type: 'product', id: productId } },
    body: { file_id: fileId, as: 'gallery' },
  });
}
