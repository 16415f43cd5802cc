import {
  AbortMultipartUploadCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  ListMultipartUploadsCommand,
  paginateListObjectsV2,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { errorCode, Problem } from '../../platform/index.js';
import { diskSpaceAt } from './disk-space.js';
import { PausableDownload } from './pausable-download.js';
import {
  type ByteRange,
  type Bytes,
  type DiskSpace,
  type DiskUse,
  type ListedObject,
  type OpenObject,
  Storage,
} from './storage.js';

export interface S3Options {
  bucket: string;
  region?: string;
  endpoint?: string;
  idleTimeoutMs: number;
  maxObjectSize: number;
}

const MIN_PART_BYTES = 5 * 1024 * 1024;
const MAX_PARTS = 10_000;

/** Objects in a private bucket. Clients never get its URLs: every byte passes the access rules here. */
export class S3Storage extends Storage {
  private readonly client: S3Client;
  private readonly bucket: string;
  private readonly partSize: number;

  constructor({ bucket, region, endpoint, idleTimeoutMs, maxObjectSize }: S3Options) {
    super();
    this.bucket = bucket;
    this.partSize = Math.max(MIN_PART_BYTES, Math.ceil(maxObjectSize / MAX_PARTS));
    // A download holds its socket for as long as its client takes, so the default of 50 would starve the rest.
    const agent = { keepAlive: true, maxSockets: Infinity };
    // Its warning is about later releases of the SDK, and this one is pinned.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
    this.client = new S3Client({
      region,
      requestHandler: {
        connectionTimeout: 5000,
        socketTimeout: idleTimeoutMs,
        httpAgent: agent,
        httpsAgent: agent,
      },
      // Several S3-compatible servers corrupt or refuse the checksums that the SDK sends by default.
      ...(endpoint && {
        endpoint,
        region: region ?? 'us-east-1',
        forcePathStyle: true,
        requestChecksumCalculation: 'WHEN_REQUIRED',
        responseChecksumValidation: 'WHEN_REQUIRED',
      }),
    });
  }

  async put(key: string, bytes: Bytes): Promise<void> {
    const params = { Bucket: this.bucket, Key: key, Body: Readable.from(bytes) };
    await new Upload({ client: this.client, params, partSize: this.partSize, queueSize: 2 })
      .done()
      .catch(fail);
  }

  async open(key: string, range?: ByteRange): Promise<OpenObject | null> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    const object = await this.client
      .send(new GetObjectCommand({ Bucket: this.bucket, Key: key, Range }))
      .catch(nullIf('NoSuchKey', 'InvalidRange'));
    if (!object) return null;
    const [start, length] = [range?.start ?? 0, object.ContentLength ?? 0];
    const reopen = (offset: number): Promise<Readable> =>
      this.reopen(key, object.ETag, { start: start + offset, end: start + length - 1 });
    return { stream: new PausableDownload(object.Body as Readable, reopen, problemOf), length };
  }

  async withFile<Result>(key: string, use: (path: string) => Promise<Result>): Promise<Result> {
    const folder = await mkdtemp(path.join(tmpdir(), 'holdfast-')).catch(failToCopy);
    try {
      const copy = path.join(folder, 'object');
      await writeFile(copy, this.read(key)).catch(failToCopy);
      return await use(copy);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  list(prefix: string): Promise<ListedObject[]> {
    return this.listed({ Prefix: prefix, Delimiter: '/' });
  }

  async keysUnder(folder: string): Promise<string[]> {
    return (await this.listed({ Prefix: folder })).map(({ key }) => key);
  }

  async delete(key: string): Promise<void> {
    await this.client
      .send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key }))
      .catch(nullIf('NoSuchKey'));
  }

  async abortWrites(key: string): Promise<void> {
    const { Uploads = [] } = await this.client
      .send(new ListMultipartUploadsCommand({ Bucket: this.bucket, Prefix: key }))
      .catch(fail);
    for (const { UploadId } of Uploads.filter(({ Key }) => Key === key)) {
      await this.client
        .send(new AbortMultipartUploadCommand({ Bucket: this.bucket, Key: key, UploadId }))
        .catch(nullIf('NoSuchUpload'));
    }
  }

  async spaceFor(use: DiskUse): Promise<DiskSpace | null> {
    return use === 'copies' ? diskSpaceAt(tmpdir()).catch(failToCopy) : null;
  }

  private async listed(among: { Prefix: string; Delimiter?: string }): Promise<ListedObject[]> {
    const objects: ListedObject[] = [];
    const query = { Bucket: this.bucket, ...among };
    try {
      for await (const { Contents = [] } of paginateListObjectsV2({ client: this.client }, query)) {
        for (const { Key = '', Size = 0, LastModified = new Date(0), ETag = '' } of Contents) {
          objects.push({ key: Key, size: Size, modifiedAt: LastModified, version: ETag.replaceAll('"', '') });
        }
      }
    } catch (error) {
      fail(error);
    }
    return objects;
  }

  /** An asset may have been replaced meanwhile, and the rest of another version must not follow. */
  private async reopen(
    key: string,
    version: string | undefined,
    { start, end }: ByteRange,
  ): Promise<Readable> {
    const { Body, ETag, ContentLength } = await this.client.send(
      new GetObjectCommand({ Bucket: this.bucket, Key: key, Range: `bytes=${start}-${end}` }),
    );
    const body = Body as Readable;
    if (ETag === version && ContentLength === end - start + 1) return body;
    body.destroy();
    throw new Problem('storage_unavailable', 'The file changed in S3 while it was being read.');
  }
}

function nullIf(...names: string[]): (error: unknown) => null {
  return (error) => (error instanceof S3ServiceException && names.includes(error.name) ? null : fail(error));
}

function fail(error: unknown): never {
  throw problemOf(error);
}

function problemOf(cause: unknown): Problem {
  return cause instanceof Problem
    ? cause
    : new Problem('storage_unavailable', describe(cause), {}, { cause });
}

function describe(error: unknown): string {
  const { name, message, $metadata } = error as Partial<S3ServiceException>;
  if ($metadata?.httpStatusCode === 301 || name === 'AuthorizationHeaderMalformed') {
    return 'The S3 bucket is in another region than the one in FILES_AWS_REGION.';
  }
  if (message === 'Region is missing') return 'S3 needs a region. Set FILES_AWS_REGION.';
  if (name === 'NoSuchBucket') return 'S3 has no bucket of the name in FILES_AWS_BUCKET_NAME.';
  if (name === 'CredentialsProviderError') return 'No credentials for S3 were found.';
  if (name === 'InvalidAccessKeyId' || name === 'SignatureDoesNotMatch') {
    return `S3 refused the credentials (${name}).`;
  }
  if (name === 'AccessDenied')
    return 'The credentials for S3 lack a permission on the bucket (AccessDenied).';
  return `S3 storage is not answering properly (${errorCode(error) ?? name ?? 'unknown error'}).`;
}

function failToCopy(cause: unknown): never {
  if (cause instanceof Problem) throw cause;
  const code = errorCode(cause) ?? 'unknown error';
  const detail = `The temporary folder can't take a copy of the file (${code}).`;
  throw new Problem(code === 'ENOSPC' ? 'storage_full' : 'storage_unavailable', detail, {}, { cause });
}
