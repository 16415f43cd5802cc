import { Button, CloseButton, Group, Progress, Stack, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { ImageOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '../../../ui/dialogs';
import { Empty } from '../../../ui/empty';
import { Notice } from '../../../ui/notice';
import { Section } from '../../../ui/section';
import { FileDrop } from '../../uploads/file-drop';
import { inherits, own, useCanEdit, useProduct } from '../parts/product';
import { Gallery } from './gallery';
import { LibraryDialog } from './library-dialog';
import { type PictureUpload, type Uploads, useUploads } from './use-uploads';

export function PicturesTab(): ReactNode {
  const product = useProduct();
  const canEdit = useCanEdit();
  const images = own(product, 'images') ?? [];
  const queue = useUploads(product);
  useWindowEvent('beforeunload', (event) => {
    if (queue.uploads.some(({ fault }) => !fault)) event.preventDefault();
  });

  const hint =
    canEdit && images.length > 1 && 'The first is the cover. Drag them into order, or use the arrows.';
  const library = canEdit && (
    <DialogButton label="Choose from Files" variant="default" size="xs">
      {(close) => <LibraryDialog shown={images.map(({ file_id: id }) => id)} onClose={close} />}
    </DialogButton>
  );
  return (
    <Section title="Pictures" description={hint} actions={library}>
      <Stack>
        {inherits(product, 'images') && (
          <Notice>It shows the product's pictures until it has one of its own.</Notice>
        )}
        {images.length > 0 && <Gallery images={images} />}
        {queue.uploads.map((upload) => (
          <UploadRow key={upload.key} upload={upload} queue={queue} />
        ))}
        {canEdit && (
          <FileDrop label="Choose pictures" multiple onFiles={queue.add}>
            or drop them here. Guests see them in the list and on its page.
          </FileDrop>
        )}
        {!canEdit && images.length === 0 && (
          <Empty icon={ImageOff} title="No pictures yet">
            An admin can add the pictures that guests see.
          </Empty>
        )}
      </Stack>
    </Section>
  );
}

function UploadRow({ upload, queue }: { upload: PictureUpload; queue: Uploads }): ReactNode {
  const { file, share, fault } = upload;
  function retry(): void {
    queue.dismiss(upload);
    queue.add([file]);
  }
  return fault ? (
    <Notice tone="bad">
      <Group gap="xs">
        <Text inherit flex="1 1 200px">
          {file.name}: {fault}
        </Text>
        <Button variant="default" size="compact-sm" onClick={retry}>
          Try again
        </Button>
        <CloseButton size="sm" aria-label={`Dismiss ${file.name}`} onClick={() => queue.dismiss(upload)} />
      </Group>
    </Notice>
  ) : (
    <div>
      <Text size="sm" truncate mb={4}>
        {file.name}
      </Text>
      <Progress value={Math.round(share * 100)} aria-label={`Uploading ${file.name}`} />
    </div>
  );
}
