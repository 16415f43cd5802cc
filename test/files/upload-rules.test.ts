import { MALWARE, useClamd } from '../support/clamd.js';
import { invalid, ok, refused } from '../support/client.js';
import { BACKENDS, useShopOn } from '../support/storage.js';
import { beginUpload, jpeg, noise, openChunks, picture, sendFile, upload } from '../support/uploads.js';
import { atOnce, eventually, statusCounts } from '../support/waiting.js';

const QUOTA = 1_000_000;
const text = (size) => Buffer.alloc(size, 'text ');

describe.each(BACKENDS)('the rules for uploads to %s', (backend) => {
  const clamd = useClamd();
  const shop = useShopOn(backend, () => ({
    FILES_ALLOWED_TYPES: 'JPG, .pdf,text/*',
    FILES_QUOTA_IN_BYTES: String(QUOTA),
    FILES_CLAMD_URL: `tcp://127.0.0.1:${clamd.port}`,
  }));

  describe('allowed types', () => {
    test('are judged by content, whatever the name says', async () => {
      const png = await picture().png().toBuffer();

      expect(await upload(shop.admin, await jpeg(), 'photo.exe')).toMatchObject({ extension: 'jpg' });
      expect(await upload(shop.admin, '%PDF-1.7\n', 'offer')).toMatchObject({ type: 'application/pdf' });
      await shop.leavingNothing(async () => {
        const problem = await refused(sendFile(shop.admin, png, 'photo.jpg'), 415, 'file_type_not_allowed');
        expect(problem.detail).toMatch(/image\/png.*jpg, pdf, text\/\*/);
        await refused(sendFile(shop.admin, noise(500), 'notes.txt'), 415, 'file_type_not_allowed');
      });
    });

    test("aren't passed by an extension that merely stays", async () => {
      const page = Buffer.concat([noise(100), Buffer.from('%PDF-1.7\n')]);

      await refused(sendFile(shop.admin, page, 'offer.pdf'), 415, 'file_type_not_allowed');
      await refused(sendFile(shop.admin, noise(500), 'part.stl'), 415, 'file_type_not_allowed');
      expect(await upload(shop.admin, '\n%PDF-1.7\n\x01', 'offer.pdf')).toMatchObject({ extension: 'pdf' });
    });

    test('refuse a large file at its start', async () => {
      const request = await beginUpload(shop.admin);

      await request.write(noise(200_000));

      await refused(request.answer, 415, 'file_type_not_allowed');
      request.abort();
    });

    test('hold for chunks too, and the session tells why it failed', () =>
      shop.leavingNothing(async () => {
        const session = await openChunks(shop.admin, noise(2000), 2, { mime_type: 'image/jpeg' });
        await ok(session.send(0));

        await refused(session.send(1), 415, 'file_type_not_allowed');

        await refused(session.send(1), 415, 'file_type_not_allowed');
        expect(await ok(shop.admin.get(session.route))).toMatchObject({
          status: 'failed',
          complete: false,
          error_code: 'file_type_not_allowed',
          error: expect.stringContaining('application/octet-stream'),
        });
      }));
  });

  describe('the quota', () => {
    test('can be filled to the byte, and deleting frees it', async () => {
      const customer = await shop.customer();
      const first = await upload(customer, text(QUOTA - 10));
      await upload(customer, text(10));

      const problem = await shop.leavingNothing(() =>
        refused(sendFile(customer, 'x', 'x.txt'), 413, 'quota_exceeded'),
      );

      expect(problem).toMatchObject({ quota: QUOTA, available: 0 });
      await ok(customer.delete(`/api/files/${first.id}`));
      await upload(customer, text(QUOTA - 10));
    });

    test("doesn't bind admins", async () => {
      expect((await upload(shop.admin, text(QUOTA + 1))).size).toBe(QUOTA + 1);
    });

    test('lets exactly as many parallel uploads in as fit, across instances', async () => {
      const customer = await shop.customer();
      const clients = [customer, (await shop.anotherInstance()).as(customer)];

      const responses = await atOnce(12, (n) => sendFile(clients[n % 2], text(300_000), `${n}.txt`));

      expect(statusCounts(responses)).toEqual({ 201: 3, 413: 9 });
      expect((await ok(customer.get('/api/files'))).data).toHaveLength(3);
    });

    test('cuts an upload off as it passes', async () => {
      const request = await beginUpload(await shop.customer());

      await request.write(text(QUOTA + 1000));

      await refused(request.answer, 413, 'quota_exceeded');
      request.abort();
    });

    test('counts an open session until it is cancelled, and a finished one only once', async () => {
      const customer = await shop.customer();
      const init = { filename: 'a.txt', filesize: 400_000, total_chunks: 1 };
      const opened = await atOnce(6, () => customer.post('/api/files/chunk/init', init));
      expect(statusCounts(opened)).toEqual({ 201: 2, 413: 4 });
      await refused(sendFile(customer, text(200_001), 'b.txt'), 413, 'quota_exceeded');

      for (const { body } of opened.filter(({ status }) => status === 201)) {
        await ok(customer.delete(`/api/files/chunk/${body.upload_id}`));
      }
      const session = await openChunks(customer, text(900_000), 1);

      expect(await ok(session.send(0))).toMatchObject({ complete: true });
      await upload(customer, text(100_000));
    });
  });

  describe('the scanner', () => {
    afterEach(() => void (clamd.answer = null));

    test('sees every byte, and an infected file is refused', () =>
      shop.leavingNothing(async () => {
        const bytes = Buffer.concat([text(700_000), Buffer.from(MALWARE)]);

        const problem = await invalid(sendFile(shop.admin, bytes, 'a.txt'), 'file', 'file_infected');

        expect(problem.detail).toContain('Test.Malware');
        expect(clamd.scanned.at(-1)).toBe(bytes.length);
      }));

    test('finds a signature that spans two chunks', () =>
      shop.leavingNothing(async () => {
        const session = await openChunks(shop.admin, Buffer.from(MALWARE), 2);
        await ok(session.send(1));

        await refused(session.send(0), 422, 'file_infected');
      }));

    test.each([
      ['', 503, 'scanner_unavailable'],
      ["stream: Can't allocate memory ERROR\0", 503, 'scanner_unavailable'],
      ['INSTREAM size limit exceeded. ERROR\0', 413, 'file_too_large'],
      ['stream: Heuristics.Limits.Exceeded.MaxFileSize FOUND\0', 413, 'file_too_large'],
    ])('lets nothing in when it answers %j', (answer, status, code) => {
      clamd.answer = answer;
      return shop.leavingNothing(() => refused(sendFile(shop.admin, 'clean', 'a.txt'), status, code));
    });

    test('refuses an upload that is larger than clamd can scan, before its first byte', async () => {
      const most = 2 ** 31 - 3;
      const init = (filesize) =>
        shop.admin.post('/api/files/chunk/init', { filename: 'a.txt', filesize, total_chunks: 100 });
      const tus = { 'tus-resumable': '1.0.0', 'upload-length': 3 * 1024 ** 3 };

      for (const request of [init(most + 1), shop.admin.post('/api/files/tus', undefined, tus)]) {
        const problem = await refused(request, 413, 'file_too_large');
        expect(problem).toMatchObject({ max_size: most, detail: expect.stringContaining('malware scanner') });
      }

      await ok(init(most));
      const { headers } = await shop.guest.request('OPTIONS', '/api/files/tus');
      expect(headers['tus-max-size']).toBe(String(most));
    });

    test('lets nothing in while it is away, and a last chunk can be sent again afterwards', async () => {
      const session = await openChunks(shop.admin, text(100), 1);
      await clamd.stop();
      try {
        await shop.leavingNothing(() =>
          refused(sendFile(shop.admin, 'clean', 'a.txt'), 503, 'scanner_unavailable'),
        );
        await refused(session.send(0), 503, 'scanner_unavailable');
      } finally {
        await clamd.start();
      }

      await eventually(async () => expect(await ok(session.send(0))).toMatchObject({ complete: true }));
    });
  });
});
