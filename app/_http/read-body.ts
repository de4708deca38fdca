import type { z } from "zod";
import { storable } from "@/lib/domain/text";
import { err, fail, flatMap, ok, type Result } from "@/lib/validation/result";

const MAX_MEGABYTES = 2;
const MAX_SHAPE_ERRORS = 20;

/** Stops reading at the limit, whatever Content-Length claims. */
export async function readText(request: Request, megabytes = MAX_MEGABYTES): Promise<Result<string>> {
  const tooLarge = fail("request_too_large", { limit: megabytes });
  const limit = megabytes * 2 ** 20;
  if (Number(request.headers.get("content-length")) > limit) return tooLarge;

  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > limit) return tooLarge;
    chunks.push(read.value);
  }
  try {
    return ok(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks)));
  } catch {
    return fail("json_malformed");
  }
}

export function parseShape<T>(schema: z.ZodType<T>, input: unknown): Result<T> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return ok(parsed.data);
  return err(
    parsed.error.issues.slice(0, MAX_SHAPE_ERRORS).map(({ path, message }) => ({
      path: storable(path.join(".").slice(0, 200)),
      code: "request_invalid",
      args: { detail: storable(message.slice(0, 200)) },
    })),
  );
}

/** An empty parameter counts as left out. */
export function readQuery<T>(request: Request, schema: z.ZodType<T>): Result<T> {
  return parseShape(
    schema,
    Object.fromEntries([...new URL(request.url).searchParams].filter(([, value]) => value !== "")),
  );
}

/** No body at all is read as `{}`. */
export async function readJson<T>(request: Request, schema: z.ZodType<T>): Promise<Result<T>> {
  return flatMap(await readText(request), (text) => {
    if (text === "") return parseShape(schema, {});
    if (!/^application\/json\s*(?:;|$)/i.test(request.headers.get("content-type") ?? ""))
      return fail("content_type");
    let body: unknown;
    try {
      body = JSON.parse(text);
    } catch {
      return fail("json_malformed");
    }
    return parseShape(schema, body);
  });
}
