import { Grid, Stack } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { byId, queries } from '../../api/client';
import { formatTime } from '../../format/time';
import { formatNumber } from '../../format/words';
import { ActionButton } from '../../ui/action-button';
import { DialogButton } from '../../ui/dialogs';
import { Fact, Facts } from '../../ui/facts';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import { Tag } from '../../ui/tag';
import { Page } from '../layout/page';
import { DeleteDialog } from './delete-dialog';
import { PrivateTag } from './file-grid';
import { FileUses } from './file-uses';
import { formatSize, fullName, type StoredFile } from './file-words';
import { Preview } from './preview';
import { RenameDialog } from './rename-dialog';
import { Sharing } from './sharing';
import { download } from './temporary-links';

export function FilePage(): ReactNode {
  const { id = '' } = useParams();
  const query = queries.useQuery('get', '/api/files/{id}/meta', byId(id));
  return (
    <Loaded query={query}>
      {(file) => (
        <Page
          key={file.id}
          title={fullName(file)}
          tags={file.visibility === 'private' ? <PrivateTag /> : <Tag>Public</Tag>}
          back={{ to: '/files', label: 'Files' }}
          actions={<Actions file={file} />}
        >
          <Grid>
            <Grid.Col span={{ base: 12, md: 7 }}>
              <Section flush>
                <Preview file={file} size="large" />
              </Section>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 5 }}>
              <Stack>
                <Sharing file={file} />
                <Details file={file} />
                <FileUses file={file} />
              </Stack>
            </Grid.Col>
          </Grid>
        </Page>
      )}
    </Loaded>
  );
}

function Actions({ file }: { file: StoredFile }): ReactNode {
  return (
    <>
      <DialogButton label="Delete" variant="default">
        {(close) => <DeleteDialog file={file} onClose={close} />}
      </DialogButton>
      <DialogButton label="Rename" variant="default">
        {(close) => <RenameDialog file={file} onClose={close} />}
      </DialogButton>
      <ActionButton leftSection={<Download size={16} />} action={() => download(file.id)}>
        Download
      </ActionButton>
    </>
  );
}

function Details({ file }: { file: StoredFile }): ReactNode {
  return (
    <Section title="Details">
      <Facts>
        {file.title && <Fact label="Title">{file.title}</Fact>}
        {file.alt_text && <Fact label="Description">{file.alt_text}</Fact>}
        <Fact label="Type">{file.type}</Fact>
        <Fact label="Size">{formatSize(file.size)}</Fact>
        {file.width !== null && (
          <Fact label="Pixels">
            {file.width} × {file.height}
          </Fact>
        )}
        <Fact label="Uploaded">{formatTime(file.created_at)}</Fact>
        <Fact label="Downloads">{formatNumber(file.download_count)}</Fact>
      </Facts>
    </Section>
  );
}
