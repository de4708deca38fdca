import { Zip, ZipDeflate } from "fflate";

export interface ZipEntry {
  readonly name: string;
  readonly content: string | AsyncIterable<string | Uint8Array>;
  /** It is compressed already, as PDFs and pictures are. */
  readonly compressed?: boolean;
}

/** Takes more of an entry only when what it has made so far has been taken, so memory stays flat. */
export async function* zipOf(entries: AsyncIterable<ZipEntry>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for await (const { name, content, compressed } of entries) {
    const file = new ZipDeflate(name, { level: compressed ? 0 : 3 });
    zip.add(file);
    for await (const chunk of typeof content === "string" ? [content] : content) {
      file.push(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
