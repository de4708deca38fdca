import { expect } from "vitest";
import { aDraft, valueOf } from "../../../test/builders";
import { test } from "../../../test/database";

const subjects = async (world, recipient) => (await world.mail({ recipient })).map(({ subject }) => subject);

test("mail about an application is in the language in which it was submitted, until its owner chooses another", async ({
  world,
}) => {
  const email = "idioma@example.org";
  const owner = await world.draft(
    aDraft().with({ email, birthdate: { day: "27", month: "enero", year: "1999" } }),
  );
  const spanish = world.tab(owner.draftId, { ...owner.actor, language: "es" });
  const { id: applicationId, reference } = valueOf(await spanish.ask("submitDraft"));
  world.wait(1);
  valueOf(await world.manage("sendMessage", { applicationId, text: "Sample" }));
  valueOf(await (await world.draft()).ask("chooseLanguage", { language: "en" }));
  world.wait(1);
  valueOf(await world.manage("returnApplication", { applicationId, message: "Sample", comments: [] }));
  valueOf(await owner.ask("chooseLanguage", { language: "en" }));
  world.wait(1);
  valueOf(await world.manage("recallRequest", { applicationId }));
  expect(await subjects(world, email)).toEqual([
    `Solicitud ${reference} recibida: Study grant`,
    `Un mensaje sobre la solicitud ${reference}: Study grant`,
    `Se piden cambios en la solicitud ${reference}: Study grant`,
    `No changes needed now to application ${reference}: Study grant`,
  ]);
});

test("a code and an invitation are in the language of whoever asks for them", async ({ world }) => {
  const owner = await world.draft();
  const spanish = world.tab(owner.draftId, { ...owner.actor, language: "es" });
  valueOf(await spanish.ask("requestCode", { email: "codigo@example.org" }));
  valueOf(await spanish.ask("createLink", { role: "viewer", email: "enlace@example.org" }));
  expect(await subjects(world, "codigo@example.org")).toEqual(["Tu código para recuperar tus borradores"]);
  expect(await subjects(world, "enlace@example.org")).toEqual([
    "Han compartido contigo un borrador de solicitud para Study grant",
  ]);
});
