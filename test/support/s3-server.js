// An S3 server on loopback for tests and benchmarks: fauxqs, with the one call of ours that it lacks.
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { buildApp } from 'fauxqs';

const BUCKET = 'holdfast';
const credentials = { accessKeyId: 'test', secretAccessKey: 'test' };

export async function startS3() {
  const app = buildApp({ logger: false });
  const s3 = {
    /** The keys of open multipart uploads, by upload id. */
    openUploads: new Map(),
    /** While this is set, it answers every request: `(request, reply) => reply.code(503).send()`. */
    fault: null,
  };
  app.addHook('onRequest', async (request, reply) => {
    if (s3.fault) return s3.fault(request, reply);
    if (request.method !== 'GET' || !('uploads' in request.query)) return;
    const uploads = [...s3.openUploads]
      .filter(([, key]) => key.startsWith(request.query.prefix ?? ''))
      .map(([id, key]) => `<Upload><Key>${key}</Key><UploadId>${id}</UploadId></Upload>`);
    return reply.send(`<ListMultipartUploadsResult>${uploads.join('')}</ListMultipartUploadsResult>`);
  });
  app.addHook('onSend', (request, reply, payload, done) => {
    const { method, query, params } = request;
    if (reply.statusCode < 300 && method === 'POST' && 'uploads' in query) {
      s3.openUploads.set(/<UploadId>(.*)<\/UploadId>/.exec(payload)[1], params['*']);
    } else if (reply.statusCode < 300 && method !== 'PUT') s3.openUploads.delete(query.uploadId);
    done();
  });
  const endpoint = await app.listen({ host: '127.0.0.1', port: 0 });
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  const client = new S3Client({
    endpoint,
    credentials,
    region: 'us-east-1',
    forcePathStyle: true,
    requestChecksumCalculation: 'WHEN_REQUIRED',
  });
  await client.send(new CreateBucketCommand({ Bucket: BUCKET }));

  return Object.assign(s3, {
    client,
    bucket: BUCKET,
    env: {
      FILES_BACKEND: 'S3',
      FILES_AWS_ENDPOINT: endpoint,
      FILES_AWS_BUCKET_NAME: BUCKET,
      FILES_AWS_REGION: 'us-east-1',
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    },
    async stop() {
      client.destroy();
      app.server.closeAllConnections();
      await app.close();
    },
  });
}
