import { Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api } from '../../../api/client';
import { usePaged } from '../../../api/paging';
import type { QueryOf } from '../../../api/types';
import { Dialog } from '../../../ui/dialogs';
import { Loaded } from '../../../ui/loaded';
import { SearchInput } from '../../../ui/search-input';
import { useAction } from '../../../ui/use-action';
import { FileGrid } from '../../files/file-grid';
import { ShowMore } from '../../layout/data-table';
import { useProduct } from '../parts/product';
import { addToGallery } from './use-uploads';

/** Adds a picture that has been uploaded before. Guests can see only public ones. */
export function LibraryDialog({ shown, onClose }: { shown: string[]; onClose: () => void }): ReactNode {
  const { id } = useProduct();
  const [q, setQ] = useState('');
  const { run } = useAction();
  const query: QueryOf<'/api/files'> = { q: q || undefined, type: ['image/*'], visibility: 'public' };
  const list = usePaged(['files', query], (cursor) =>
    api.GET('/api/files', { params: { query: { ...query, cursor, limit: 48 } } }),
  );

  async function add(fileId: string): Promise<void> {
    if (await run(() => addToGallery(id, fileId))) onClose();
  }

  return (
    <Dialog title="Choose a picture" size="xl" onClose={onClose}>
      <Stack>
        <Group>
          <SearchInput label="File name" value={q} onChange={setQ} />
        </Group>
        <Loaded query={list}>
          {(files) => {
            const others = files.filter((file) => file.variants && !shown.includes(file.id));
            return others.length > 0 ? (
              <FileGrid files={others} onChoose={(file) => void add(file.id)} />
            ) : (
              <Text size="sm" c="dimmed">
                No other public picture is here.
              </Text>
            );
          }}
        </Loaded>
        <ShowMore list={list} />
      </Stack>
    </Dialog>
  );
}
