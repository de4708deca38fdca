import type { Actor } from "../auth/actor";
import type { Database } from "../db/client";
import type { Result } from "../validation/result";

export interface Context {
  readonly db: Database;
  readonly actor: Actor;
  /** When the request arrived. */
  readonly now: Date;
}

/** Decides whether the actor may go on, and hands what it found out to the use case. */
export type Policy<Input, Grant> = (input: Input, context: Context) => Promise<Result<Grant>> | Result<Grant>;

interface Definition<Subject, Input extends Subject, Grant, Output> {
  readonly allow: Policy<Subject, Grant>;
  readonly run: (input: Input, context: Context, grant: Grant) => Promise<Result<Output>>;
}

export interface UseCase<Input, Output> {
  readonly kind: "command" | "query";
  readonly handle: (input: Input, context: Context) => Promise<Result<Output>>;
}

/** The input of a use case that needs none. */
export type Nothing = object;

function define<Subject, Input extends Subject, Grant, Output>(
  kind: "command" | "query",
  { allow, run }: Definition<Subject, Input, Grant, Output>,
): UseCase<Input, Output> {
  return {
    kind,
    async handle(input, context) {
      const grant = await allow(input, context);
      return grant.ok ? run(input, context, grant.value) : grant;
    },
  };
}

/** Runs in one transaction, which an error result rolls back. */
export function command<Subject, Input extends Subject, Grant, Output>(
  definition: Definition<Subject, Input, Grant, Output>,
): UseCase<Input, Output> {
  return define("command", definition);
}

export function query<Subject, Input extends Subject, Grant, Output>(
  definition: Definition<Subject, Input, Grant, Output>,
): UseCase<Input, Output> {
  return define("query", definition);
}
