import { Box, Text } from '@mantine/core';
import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatTime } from '../../format/time';
import { dotted } from '../../format/words';
import { Tag } from '../../ui/tag';
import classes from './file-grid.module.css';
import { formatSize, fullName, type StoredFile } from './file-words';
import { Preview } from './preview';

interface Props {
  files: StoredFile[];
  /** Without it, a click opens the file's page. */
  onChoose?: (file: StoredFile) => void;
}

export function FileGrid({ files, onChoose }: Props): ReactNode {
  return (
    <ul className={classes.grid} aria-label="Files">
      {files.map((file) => (
        <li key={file.id}>
          {onChoose ? (
            <button type="button" className={classes.tile} onClick={() => onChoose(file)}>
              <Tile file={file} />
            </button>
          ) : (
            <Link to={file.id} className={classes.tile}>
              <Tile file={file} />
            </Link>
          )}
        </li>
      ))}
    </ul>
  );
}

function Tile({ file }: { file: StoredFile }): ReactNode {
  return (
    <>
      <Preview file={file} size="tile" />
      <Box px="xs" py={8}>
        <Text size="sm" fw={550} truncate title={fullName(file)}>
          {fullName(file)}
        </Text>
        <Text size="xs" c="dimmed" truncate>
          {dotted(formatSize(file.size), formatTime(file.created_at, 'date'))}
        </Text>
      </Box>
      {file.visibility === 'private' && (
        <span className={classes.mark}>
          <PrivateTag />
        </span>
      )}
    </>
  );
}

export function PrivateTag(): ReactNode {
  return (
    <Tag tone="warning">
      <Lock size={12} />
      Private
    </Tag>
  );
}
