import { collect, err, fail, flatMap, map, ok, type ProblemArgs, type Result } from "./result";

export type Validator<In, Out = In> = (input: In) => Result<Out>;

/** `must((n) => n > 0, "amount_not_positive")` */
export function must<T>(holds: (input: T) => boolean, code: string, args: ProblemArgs = {}): Validator<T> {
  return (input) => (holds(input) ? ok(input) : fail(code, args));
}

/** Independent checks, whose errors add up. */
export function all<T>(...validators: Validator<T>[]): Validator<T> {
  return (input) => map(collect(validators.map((validate) => validate(input))), () => input);
}

/**
 * Runs `second` only on what passed `first`, so a date that does not parse is not also "in the future".
 * Not named `then`: a module that exports that name is taken for a promise.
 */
export function andThen<A, B, C>(first: Validator<A, B>, second: Validator<B, C>): Validator<A, C> {
  return (input) => flatMap(first(input), second);
}

/** The first that passes, or the errors of the second. */
export function or<In, Out>(first: Validator<In, Out>, second: Validator<In, Out>): Validator<In, Out> {
  return (input) => {
    const result = first(input);
    return result.ok ? result : second(input);
  };
}

/** Empty input gives `null`; anything else must pass. */
export function optional<In, Out>(
  isEmpty: (input: In) => boolean,
  validate: Validator<In, Out>,
): Validator<In, Out | null> {
  return (input) => (isEmpty(input) ? ok(null) : validate(input));
}

/** `at("name", fail("required"))` places the error at `name`. `args` are added to each error. */
export function at<T>(field: string, result: Result<T>, args: ProblemArgs = {}): Result<T> {
  if (result.ok) return result;
  return err(
    result.errors.map((error) => ({
      path: error.path === "" ? field : `${field}.${error.path}`,
      code: error.code,
      args: { ...error.args, ...args },
    })),
  );
}
