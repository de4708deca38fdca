import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { readBack } from "../test/releases/read-back";
import { App, ROOT } from "./support/app";
import { expect, test } from "./support/fixtures";
import { button, heading, open, unsentCopies } from "./support/steps";

const RELEASES = path.join(ROOT, "test/releases");

for (const version of readdirSync(RELEASES).filter((name) => /^\d/.test(name))) {
  test(`what ${version} stored opens whole: its backup, its sign-ins and a browser's unsent changes`, async ({
    anotherBrowser,
  }) => {
    const { admin, unsent, replies } = JSON.parse(
      readFileSync(path.join(RELEASES, version, "expected.json"), "utf8"),
    );
    const app = await App.prepare();
    expect(await app.cli("restore", path.join(RELEASES, version, "backup.gz"))).toMatchObject({ code: 0 });
    expect(await app.cli("drafts", "check")).toMatchObject({ code: 0 });
    await app.start();
    try {
      for (const { reply, ...request } of replies)
        expect(await readBack(app, request), request.path).toMatchObject(reply);

      const localStorage = Object.entries(unsent.localStorage).map(([name, value]) => ({ name, value }));
      const page = await anotherBrowser({
        baseURL: app.url,
        storageState: { cookies: [], origins: [{ origin: app.url, localStorage }] },
      });
      await page.context().addCookies([{ ...unsent.cookie, url: app.url }]);
      await open(page, unsent.draftId, "education");
      await expect.poll(() => app.storedAnswers(unsent.draftId)).toMatchObject(unsent.answers);
      await expect.poll(() => unsentCopies(page)).toEqual([]);

      await page.goto("/staff");
      await page.getByLabel("Email address").fill(admin.email);
      await page.getByLabel("Password").fill(admin.password);
      await button(page, "Sign in").click();
      await expect(heading(page)).toHaveText("Applications");
    } finally {
      await app.destroy();
    }
  });
}
