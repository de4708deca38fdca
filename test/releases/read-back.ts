import assert from "node:assert/strict";
import { createHash } from "node:crypto";

// These follow the clock or the wording, and not what was stored.
const isPassing = (key, holder) =>
  key === "today" || key === "asOf" || (key === "message" && "code" in holder);

/** What the API gives: JSON, or a file's checksum. */
export async function readBack(app, { authorization, path }) {
  const response = await fetch(`${app.url}/api/v1${path}`, { headers: { authorization } });
  assert.equal(response.status, 200, path);
  if (!response.headers.get("content-type").includes("json"))
    return {
      sha256: createHash("sha256")
        .update(Buffer.from(await response.arrayBuffer()))
        .digest("hex"),
    };
  return JSON.parse(await response.text(), function (key, value) {
    return isPassing(key, this) ? undefined : value;
  });
}
