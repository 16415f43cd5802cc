import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, byId } from '../../api/client';
import { FormDialog } from '../../ui/dialogs';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { UseList, useFileUses } from './file-uses';
import { fullName, type StoredFile } from './file-words';

export function DeleteDialog({ file, onClose }: { file: StoredFile; onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const uses = useFileUses(file);

  async function remove(): Promise<void> {
    await api.DELETE('/api/files/{id}', byId(file.id));
    await navigate('/files', { replace: true });
  }

  return (
    <FormDialog
      title={`Delete ${fullName(file)}?`}
      submit="Delete"
      submitProps={{ color: 'red' }}
      done="File deleted"
      onSubmit={remove}
      onClose={onClose}
    >
      <Text size="sm">The file is deleted for good, and every link to it stops working.</Text>
      <Loaded query={uses}>
        {(found) =>
          found.length > 0 && (
            <Notice tone="warning">
              It is in use, and will be taken off:
              <UseList uses={found} />
            </Notice>
          )
        }
      </Loaded>
    </FormDialog>
  );
}
