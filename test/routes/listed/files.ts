import { PICTURE, PRIVATE, TUS } from '../things.js';
import { Form } from '../wire.js';
import { ADMIN, ANYONE, ONLY_OWNER, OWNER, PUBLIC, USERS } from './audiences.js';

const file = { filename: 'note.txt', bytes: 'Hello' };
const picture = { filename: 'picture.png', bytes: PICTURE };

export const files = [
  [USERS, 'POST /api/files', new Form({ file })],
  [USERS, 'POST /api/files/upload', new Form({ file })],
  [USERS, 'POST /api/files/images', new Form({ image: picture })],
  [USERS, 'POST /api/files/batch', new Form({ files: [file, file] })],
  [ADMIN, 'POST /api/files/from-url', { url: ':url' }],
  [USERS, 'POST /api/files/chunk/init', { filename: 'note.txt', filesize: 5, total_chunks: 1 }],
  [
    ONLY_OWNER,
    'POST /api/files/chunk/upload',
    new Form({ upload_id: ':chunked', chunk_index: 0, chunk: file }),
  ],
  [ONLY_OWNER, 'POST /api/files/chunk/upload?upload_id=:chunked&chunk_index=0', Buffer.from('Hello')],
  [ONLY_OWNER, 'GET /api/files/chunk/:chunked'],
  [ONLY_OWNER, 'GET /api/files/chunk/:chunked/events'],
  [ONLY_OWNER, 'DELETE /api/files/chunk/:chunked'],
  [ANYONE, 'OPTIONS /api/files/tus'],
  [USERS, 'POST /api/files/tus', undefined, { headers: { ...TUS, 'upload-length': '5' } }],
  [ONLY_OWNER, 'HEAD /api/files/tus/:tus', undefined, { headers: TUS }],
  [
    ONLY_OWNER,
    'PATCH /api/files/tus/:tus',
    Buffer.from('Hello'),
    { headers: { ...TUS, 'upload-offset': '0', 'content-type': 'application/offset+octet-stream' } },
  ],
  [ONLY_OWNER, 'DELETE /api/files/tus/:tus', undefined, { headers: TUS }],
  [USERS, 'GET /api/files'],
  [USERS, 'GET /api/files?owner_id=:owner'],
  [OWNER, 'GET /api/files/:picture/meta'],
  [OWNER, 'PATCH /api/files/:file', { title: PRIVATE }],
  [OWNER, 'DELETE /api/files/:file'],
  [OWNER, 'POST /api/files/:file/temporary-url', {}],
  [OWNER, 'PUT /api/files/:file/grants/:someone'],
  [OWNER, 'DELETE /api/files/:file/grants/:grantee'],
  ...['GET', 'HEAD'].flatMap((method) =>
    ['/api/files/', '/warehouse/', '/warehouse?size=50&id='].flatMap((base) => [
      [PUBLIC, `${method} ${base}:picture`],
      [OWNER, `${method} ${base}:privatePicture`],
    ]),
  ),
];
