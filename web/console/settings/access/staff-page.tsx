import { useQuery } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { readAll } from '../../../api/paging';
import type { Schema } from '../../../api/types';
import { Tag } from '../../../ui/tag';
import type { Column } from '../../layout/data-table';
import { TwoLines } from '../../layout/two-lines';
import { Footnote, Setting } from '../records/footnote';
import { RecordsPage } from '../records/records-page';
import { ROLES } from './roles';
import { StaffEditor } from './staff-editor';

type User = Schema<'User'>;

const COLUMNS: Column<User>[] = [
  { header: 'Name', cell: ({ name, email }) => <TwoLines below={name && email}>{name ?? email}</TwoLines> },
  { header: 'Role', cell: ({ role }) => ROLES[role].label },
  {
    header: 'Status',
    cell: ({ disabled }) => (disabled ? <Tag>Disabled</Tag> : <Tag tone="good">Active</Tag>),
  },
];

const usersWith = (role: User['role']): Promise<User[]> =>
  readAll((cursor) => api.GET('/api/users', { params: { query: { role, cursor, limit: 100 } } }));

export function StaffPage(): ReactNode {
  const list = useQuery({
    queryKey: ['staff'],
    queryFn: async () => (await Promise.all([usersWith('admin'), usersWith('staff')])).flat(),
  });
  return (
    <RecordsPage
      title="Staff"
      description="Who can log in to this console."
      noun="member of staff"
      empty={{ icon: Users, title: 'No staff yet', children: 'Give each colleague a login of their own.' }}
      list={list}
      columns={COLUMNS}
      Editor={StaffEditor}
    >
      <Footnote>
        A forgotten password is reset by mail, or on the server with{' '}
        <Setting>holdfast users:password</Setting>.
      </Footnote>
    </RecordsPage>
  );
}
