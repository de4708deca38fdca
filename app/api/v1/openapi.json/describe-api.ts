import { z } from "zod";
import type { Endpoint, Operation } from "@/app/_http/endpoint";
import { refusal } from "@/app/api/v1/_schemas/replies";
import { COOKIES } from "@/lib/auth/cookies";
import { translate as t } from "@/lib/i18n/catalogue";

/** Each route file's exports, by its path. */
export type RouteFiles = Readonly<Record<string, Readonly<Record<string, Endpoint>>>>;

// As input, so that an object is left open: later versions add to it.
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  return { ...z.toJSONSchema(schema, { io: "input" }), $schema: undefined };
}

function contentOf(shape: z.ZodType | string): object {
  return typeof shape === "string" ? { [shape]: {} } : { "application/json": { schema: jsonSchema(shape) } };
}

function describeOperation(
  method: string,
  path: string,
  { summary, who, query, body, file, replies }: Operation,
): object {
  const inPath = Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const inQuery = Object.entries((query && jsonSchema(query).properties) ?? {}).map(([name, schema]) => ({
    name,
    in: "query",
    schema,
  }));
  const responses = Object.entries(replies).map(
    ([status, shape]) =>
      [status, { description: summary, ...(shape && { content: contentOf(shape) }) }] as const,
  );
  return {
    operationId: method + path.replace(/\W+(\w?)/g, (_, first: string) => first.toUpperCase()),
    tags: [path.split("/")[1]],
    summary,
    description: t(`api.who.${who}`),
    ...(who === "anyone" && { security: [] }),
    parameters: [...inPath, ...inQuery],
    ...(body && { requestBody: { required: !body.safeParse({}).success, content: contentOf(body) } }),
    ...(file && { requestBody: { required: true, content: contentOf("application/octet-stream") } }),
    responses: { ...Object.fromEntries(responses), default: { $ref: "#/components/responses/Refusal" } },
  };
}

export function describeApi(files: RouteFiles): object {
  const paths = Object.entries(files).map(([file, handlers]) => {
    const path = file.replace(/^.*\/api\/v1|\/route\.ts$/g, "").replace(/\[(\w+)\]/g, "{$1}");
    const operations = Object.entries(handlers).map(([name, { operation }]) => {
      const method = name.toLowerCase();
      return [method, describeOperation(method, path, operation)] as const;
    });
    return [path, Object.fromEntries(operations)] as const;
  });
  return {
    openapi: "3.1.0",
    info: { title: t("common.product"), version: "1", description: t("api.description") },
    servers: [{ url: "/api/v1" }],
    security: [{ token: [] }, { cookie: [] }],
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: {
        token: { type: "http", scheme: "bearer", description: t("api.token") },
        cookie: { type: "apiKey", in: "cookie", name: COOKIES.visitor.name, description: t("api.cookie") },
      },
      responses: { Refusal: { description: t("api.refusal"), content: contentOf(refusal) } },
    },
  };
}
