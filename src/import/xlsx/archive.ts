/** The parts of a workbook, which is a ZIP archive of XML files. */
import { Parser } from 'htmlparser2';
import { TextDecoder } from 'node:util';
import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { isProblem, Problem } from '../../platform/index.js';
import { MAX_FILE_BYTES, readWithinLimit, tooLarge } from '../limits.js';

const CHUNK_BYTES = 64 * 1024;
/** No workbook comes near these, and each step past them would cost more than the last. */
const [MAX_PARTS, MAX_DEPTH] = [20_000, 100];

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace's prefix. */
export interface XmlHandler {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what stood between the last two tags. */
  close?: (name: string, text: string) => void;
}

export function notAWorkbook(): Problem {
  return new Problem(
    'import_not_csv',
    'The file is a ZIP archive, an .ods or .numbers workbook, or a damaged one. ' +
      'In the spreadsheet, choose Save As and .xlsx or "CSV UTF-8".',
  );
}

/** The libraries throw plain errors at whatever is wrong with an archive. */
function damaged(error: unknown): never {
  throw isProblem(error) ? error : notAWorkbook();
}

export class Archive {
  private unpacked = 0;

  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly parts: ReadonlyMap<string, yauzl.Entry>,
  ) {}

  /** One that says it unpacks past the limit is refused unread. */
  static open(file: Buffer): Promise<Archive> {
    return Archive.list(file).catch(damaged);
  }

  private static async list(file: Buffer): Promise<Archive> {
    const zip = await yauzl.fromBufferPromise(file, { validateEntrySizes: false });
    if (zip.entryCount > MAX_PARTS) throw notAWorkbook();
    const parts = new Map<string, yauzl.Entry>();
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      if ((size += entry.uncompressedSize) > MAX_FILE_BYTES) throw tooLarge();
      parts.set(entry.fileName.toLowerCase(), entry);
    }
    return new Archive(zip, parts);
  }

  /** It goes a piece at a time, and lets the server answer other requests between them. */
  async parse(path: string, { open, close }: XmlHandler): Promise<void> {
    const bytes = await this.unpack(path).catch(damaged);
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    let [depth, text] = [0, ''];
    const parser = new Parser(
      {
        onopentag(name, attributes) {
          if (++depth > MAX_DEPTH) throw notAWorkbook();
          text = '';
          open?.(local(name), attributes);
        },
        ontext: (piece) => (text += piece),
        onclosetag(name) {
          depth--;
          close?.(local(name), text);
        },
      },
      { xmlMode: true },
    );
    const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
      await setImmediate();
    }
    if (depth > 0) throw notAWorkbook();
  }

  /** The sizes that an archive gives may be lies, so the bytes are counted too. */
  private async unpack(path: string): Promise<Buffer> {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw notAWorkbook();
    const bytes = await readWithinLimit(await this.zip.openReadStreamPromise(entry));
    if ((this.unpacked += bytes.length) > MAX_FILE_BYTES) throw tooLarge();
    if (crc32(bytes) !== entry.crc32) throw notAWorkbook();
    return bytes;
  }
}
