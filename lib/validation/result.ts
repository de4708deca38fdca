export type ProblemArgs = Readonly<Record<string, string | number>>;

/** Something a user can cause. It has no words: the catalogue adds them in the reader's language. */
export interface Problem {
  readonly path: string;
  readonly code: string;
  readonly args: ProblemArgs;
}

export interface Ok<T> {
  readonly ok: true;
  readonly value: T;
}

export interface Err {
  readonly ok: false;
  readonly errors: readonly Problem[];
}

/** Plain data, so that it can cross from server to browser. */
export type Result<T> = Ok<T> | Err;

export type ValueOf<R> = R extends Ok<infer T> ? T : never;

export function ok<T>(value: T): Ok<T> {
  return { ok: true, value };
}

export function err(errors: readonly Problem[]): Err {
  return { ok: false, errors };
}

/** An error result with one problem: `fail("too_long", { limit: 1000 })`. */
export function fail(code: string, args: ProblemArgs = {}, path = ""): Err {
  return err([{ path, code, args }]);
}

export function errorsOf(result: Result<unknown>): readonly Problem[] {
  return result.ok ? [] : result.errors;
}

/** `map(ok(2), (n) => n + 1)` is `ok(3)`. */
export function map<T, U>(result: Result<T>, transform: (value: T) => U): Result<U> {
  return result.ok ? ok(transform(result.value)) : result;
}

/** `flatMap(parse(text), check)` checks only what parsed. */
export function flatMap<T, U>(result: Result<T>, next: (value: T) => Result<U>): Result<U> {
  return result.ok ? next(result.value) : result;
}

/** `combine({ a: ok(1), b: ok("x") })` is `ok({ a: 1, b: "x" })`; otherwise every error is kept. */
export function combine<R extends Record<string, Result<unknown>>>(
  results: R,
): Result<{ readonly [K in keyof R]: ValueOf<R[K]> }> {
  const keys = Object.keys(results);
  return map(
    collect(Object.values(results)),
    (values) =>
      Object.fromEntries(keys.map((key, index) => [key, values[index]])) as { [K in keyof R]: ValueOf<R[K]> },
  );
}

/** The good rows and the errors of the others, for when part of a list is still of use. */
export function partition<T>(results: readonly Result<T>[]): { values: T[]; errors: Problem[] } {
  return {
    values: results.flatMap((result) => (result.ok ? [result.value] : [])),
    errors: results.flatMap(errorsOf),
  };
}

/** `collect([ok(1), ok(2)])` is `ok([1, 2])`; otherwise every error is kept. */
export function collect<T>(results: readonly Result<T>[]): Result<T[]> {
  const { values, errors } = partition(results);
  return errors.length === 0 ? ok(values) : err(errors);
}
