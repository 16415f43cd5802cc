import { Group, NativeSelect, Switch } from '@mantine/core';
import { FolderOpen, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { usePaged } from '../../api/paging';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { SearchInput } from '../../ui/search-input';
import { Section } from '../../ui/section';
import { useUrlState } from '../../ui/use-url-state';
import { ShowMore } from '../layout/data-table';
import { Page } from '../layout/page';
import { FileDrop } from '../uploads/file-drop';
import { FileGrid } from './file-grid';
import { VISIBILITIES } from './file-words';
import { UploadList } from './upload-list';
import { enqueue } from './upload-queue';

const OFFICE = ['doc', 'docx', 'odt', 'rtf', 'xls', 'xlsx', 'ods', 'ppt', 'pptx', 'odp'];

const KINDS = [
  { value: '', label: 'Any kind', types: undefined },
  { value: 'pictures', label: 'Pictures', types: ['image/*'] },
  { value: 'documents', label: 'Documents', types: ['pdf', 'text/*', ...OFFICE] },
  { value: 'video', label: 'Video', types: ['video/*'] },
  { value: 'audio', label: 'Audio', types: ['audio/*'] },
];

export function FilesPage(): ReactNode {
  const [filters, change] = useUrlState('q', 'kind', 'visibility');
  const [isPrivate, setPrivate] = useState(false);
  const query = {
    q: filters.q || undefined,
    type: KINDS.find(({ value }) => value === filters.kind)?.types,
    visibility: VISIBILITIES.find(({ value }) => value === filters.visibility)?.value,
  };
  const list = usePaged(['files', query], (cursor) =>
    api.GET('/api/files', { params: { query: { ...query, cursor, limit: 48 } } }),
  );
  const empty = Object.values(query).some(Boolean) ? (
    <Empty icon={SearchX} title="No file matches">
      Try fewer words, or other filters.
    </Empty>
  ) : (
    <Empty icon={FolderOpen} title="No files yet">
      Products' pictures appear here, with any documents or videos that you upload.
    </Empty>
  );
  const privacy = (
    <Switch
      label="Upload as private"
      checked={isPrivate}
      onChange={({ target }) => setPrivate(target.checked)}
    />
  );

  return (
    <Page title="Files" actions={privacy}>
      <FileDrop
        label="Choose files"
        multiple
        onFiles={(files) => enqueue(files, isPrivate ? 'private' : 'public')}
      >
        or drop them here. {isPrivate ? 'They will be private.' : 'Anyone who has their link can open them.'}
      </FileDrop>
      <UploadList />
      <Group gap="xs">
        <SearchInput label="Name or description" value={filters.q} onChange={(q) => change({ q })} />
        <NativeSelect
          aria-label="Kind"
          data={KINDS.map(({ value, label }) => ({ value, label }))}
          value={filters.kind}
          onChange={({ target }) => change({ kind: target.value })}
        />
        <NativeSelect
          aria-label="Visibility"
          data={[{ value: '', label: 'Public and private' }, ...VISIBILITIES]}
          value={filters.visibility}
          onChange={({ target }) => change({ visibility: target.value })}
        />
      </Group>
      <Loaded query={list}>
        {(files) => (files.length > 0 ? <FileGrid files={files} /> : <Section flush>{empty}</Section>)}
      </Loaded>
      <ShowMore list={list} />
    </Page>
  );
}
