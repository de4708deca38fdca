import { z } from "zod";
import { parseShape } from "@/app/_http/read-body";
import { answerValue, listName, resolveChange } from "@/app/api/v1/schemas";
import type { SetChange } from "@/lib/domain/draft/changes";
import type { AnswerValue } from "@/lib/domain/draft/draft-application";
import { PAGE_NAMES } from "@/lib/domain/draft/pages";
import { parseControlPath } from "@/lib/domain/draft/paths";
import type { Intent } from "@/lib/form/intents";
import type { Place } from "@/lib/form/places";
import { map, type Result } from "@/lib/validation/result";

export interface Post {
  readonly place: Place;
  readonly intent: Intent;
  /** Only what the person altered, so that a stale page undoes nobody's work. */
  readonly typed: readonly SetChange[];
  /** Each control as it stood when the button was pressed. */
  readonly values: ReadonlyMap<string, AnswerValue>;
}

const hiddenFields = z.object({
  place: z.object({
    screen: z.enum([...PAGE_NAMES, "overview", "check"]),
    part: z.int().optional(),
    fromCheck: z.boolean().optional(),
  }),
  shown: z.record(z.string(), answerValue).default({}),
  intent: z
    .union([
      z.object({ to: z.enum(["continue", "stay", "overview"]) }),
      z.object({ to: z.literal("turn"), list: listName, part: z.int() }),
      z.object({ to: z.literal("add"), list: listName }),
      z.object({ to: z.literal("remove"), list: listName, rowId: z.string() }),
      z.object({ to: z.literal("mark"), done: z.boolean() }),
      z.object({ to: z.literal("settle"), choices: z.array(resolveChange) }),
    ])
    .default({ to: "continue" }),
});

function jsonIn(form: URLSearchParams, name: string): unknown {
  try {
    return JSON.parse(form.get(name) ?? "");
  } catch {
    return undefined;
  }
}

/** Browsers post every line break as CRLF, and drop those in a one-line box. Neither is an edit. */
function postedValue(form: URLSearchParams, path: string, was: AnswerValue): AnswerValue {
  if (typeof was === "boolean") return form.has(path);
  const posted = form.get(path)?.replace(/\r\n?/g, "\n");
  const untouched = was.replace(/\r\n?|\n/g, parseControlPath(path)?.kind === "long" ? "\n" : "");
  return posted === undefined || posted === untouched ? was : posted;
}

export function readPost(form: URLSearchParams): Result<Post> {
  const hidden = Object.fromEntries(
    Object.keys(hiddenFields.shape).map((name) => [name, jsonIn(form, name)]),
  );
  return map(parseShape(hiddenFields, hidden), ({ place, shown, intent }) => {
    const all = Object.entries(shown).map(([path, was]): SetChange => ({
      op: "set",
      path,
      was,
      value: postedValue(form, path, was),
    }));
    return {
      place,
      intent,
      typed: all.filter(({ was, value }) => was !== value),
      values: new Map(all.map(({ path, value }) => [path, value])),
    };
  });
}
