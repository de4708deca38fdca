import { expect, test } from "vitest";
import { faultsOf } from "../../test/builders";
import { collect, combine, fail, flatMap, map, ok, partition } from "./result";
import { all, andThen, at, must, optional, or } from "./validator";

const even = must((n) => n % 2 === 0, "odd");
const small = must((n) => n < 10, "large");

test("map and flatMap pass errors by", () => {
  expect(map(ok(2), (n) => n + 1)).toEqual(ok(3));
  expect(map(fail("no"), (n) => n + 1)).toEqual(fail("no"));
  expect(flatMap(ok(3), even)).toEqual(fail("odd"));
});

test("combine and collect keep every error", () => {
  expect(combine({ a: ok(1), b: ok("x") })).toEqual(ok({ a: 1, b: "x" }));
  expect(faultsOf(combine({ a: fail("one"), b: ok(1), c: fail("two") }))).toEqual(["one", "two"]);
  expect(faultsOf(collect([1, 2, 3].map(even)))).toEqual(["odd", "odd"]);
});

test("partition gives the good rows beside the errors", () => {
  expect(partition([1, 2, 4].map(even))).toEqual({ values: [2, 4], errors: fail("odd").errors });
});

test("all adds errors up, andThen stops at the first, or takes either", () => {
  expect(faultsOf(all(even, small)(11))).toEqual(["odd", "large"]);
  expect(faultsOf(andThen(even, small)(11))).toEqual(["odd"]);
  expect([3, 12, 11].map(or(even, small)).map(faultsOf)).toEqual([[], [], ["large"]]);
});

test("optional tells empty from present and invalid", () => {
  expect([0, 2, 3].map(optional((n) => n === 0, even))).toEqual([ok(null), ok(2), fail("odd")]);
});

test("at prefixes the path", () => {
  expect(at("rows.r1", at("name", fail("required")), { row: 1 })).toEqual(
    fail("required", { row: 1 }, "rows.r1.name"),
  );
});
