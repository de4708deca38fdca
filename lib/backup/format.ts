import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";

// A backup is gzipped text: a line of JSON as its head; for each table a line of JSON, its rows as PostgreSQL's
// COPY writes them, and END_OF_TABLE; and last END.

export const END_OF_TABLE = "\\.\n";
export const END = '{"end":true}\n';

const head = z.object({
  faircopyBackup: z.literal(1),
  madeAt: z.string(),
  migrations: z.array(z.string()).min(1),
  drafts: z.number().optional(),
});

export const tableHead = z.object({ table: z.string(), columns: z.array(z.string()) });

/** The file is not a whole backup. */
export class Damaged extends Error {}

const NEWLINE = 10;
const GZIP_MARK = 0x1f;
const LONGEST_HEAD = 2 ** 20;

/** Some browsers unpack a download, and some people a file that they want to look into. */
async function* unpacked(file: Readable): AsyncGenerator<Buffer> {
  const pieces = file[Symbol.asyncIterator]() as AsyncIterableIterator<Buffer>;
  const first = await pieces.next();
  if (first.done) return;
  const whole = (async function* (): AsyncGenerator<Buffer> {
    yield first.value;
    yield* pieces;
  })();
  yield* first.value[0] === GZIP_MARK
    ? (pipeline(Readable.from(whole), createGunzip(), () => undefined) as AsyncIterable<Buffer>)
    : whole;
}

/** Reads a backup's parts without holding more than a few pieces of it. */
export class BackupReader {
  private rest: Buffer = Buffer.alloc(0);

  constructor(private readonly pieces: AsyncIterator<Buffer>) {}

  static of(file: Readable): BackupReader {
    return new BackupReader(unpacked(file));
  }

  async head(): Promise<z.infer<typeof head>> {
    return parseLine(await this.line(), head);
  }

  private async more(): Promise<void> {
    const next = await this.pieces.next().catch(() => undefined);
    if (!next || next.done) throw new Damaged();
    this.rest = Buffer.concat([this.rest, next.value]);
  }

  private take(length: number): Buffer {
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return taken;
  }

  async line(): Promise<string> {
    while (!this.rest.includes(NEWLINE)) {
      if (this.rest.length > LONGEST_HEAD) throw new Damaged();
      await this.more();
    }
    return this.take(this.rest.indexOf(NEWLINE) + 1).toString();
  }

  /** A table's rows, up to its end mark. COPY escapes every backslash and line break in data, so no row looks like that. */
  async *rows(): AsyncGenerator<Buffer> {
    const mark = `\n${END_OF_TABLE}`;
    while (this.rest.length < END_OF_TABLE.length) await this.more();
    if (this.rest.toString("latin1", 0, END_OF_TABLE.length) !== END_OF_TABLE) {
      while (!this.rest.includes(mark)) {
        yield this.take(Math.max(0, this.rest.length - mark.length));
        await this.more();
      }
      yield this.take(this.rest.indexOf(mark) + 1);
    }
    this.take(END_OF_TABLE.length);
  }

  /** gzip checks its sum only at the very end. */
  async finish(): Promise<void> {
    const last = await this.pieces.next().catch(() => undefined);
    if (!last?.done) throw new Damaged();
  }
}

export function parseLine<T>(line: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    throw new Damaged();
  }
}
