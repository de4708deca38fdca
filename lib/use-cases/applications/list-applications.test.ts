import { expect } from "vitest";
import { valueOf } from "../../../test/builders";
import { test } from "../../../test/database";
import { aReviewer } from "../../../test/world";

test("pages hold each application once, forwards and back, through ties and new arrivals", async ({
  world,
}) => {
  const page = async (cursor) =>
    valueOf(await world.dispatch({ type: "listApplications", limit: 2, cursor }, aReviewer()));
  const submitted = [];
  for (const pause of [0, 0, 0, 0, 1]) {
    world.wait(pause);
    submitted.push((await world.application()).applicationId);
  }
  await world.draft();

  const first = await page();
  world.wait(1);
  await world.application();
  const second = await page(first.nextCursor);
  const third = await page(second.nextCursor);

  const listed = [first, second, third].flatMap(({ items }) => items.map(({ id }) => id));
  expect(listed).toEqual([submitted[4], ...submitted.slice(0, 4).sort().reverse()]);
  expect([first.previousCursor, third.nextCursor]).toEqual([null, null]);
  expect((await page(third.previousCursor)).items).toEqual(second.items);
});
