import { ok } from "../../validation/result";
import { query } from "../use-case";
import { adminOfPerson, type OfPerson } from "./policies";

/** Says what is held, and shows none of it. */
export const findPerson = query({
  allow: adminOfPerson,
  run: (_input: OfPerson, _context, person) => Promise.resolve(ok(person)),
});
