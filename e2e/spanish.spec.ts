import { aDraft, aPerson, aTransaction } from "../test/builders";
import { expect, test } from "./support/fixtures";
import {
  button,
  control,
  expectSoundScreen,
  fillBirthdate,
  heading,
  open,
  saveElsewhere,
  saveStatus,
  startDraft,
} from "./support/steps";

test("a Spanish browser gets Spanish pages, errors, dates and mail, and staff pages stay English", async ({
  mailed: { smtp, newPage },
}) => {
  const page = await newPage({ locale: "es-MX" });
  await page.goto("/");
  await expect(page.locator("html")).toHaveAttribute("lang", "es");
  await expect(page.getByTestId("deadline")).toContainText(/\d+ de \p{Ll}+ de \d{4}/u);
  await expectSoundScreen(page, "es-home");
  await button(page, "Empezar la solicitud").click();
  await page.waitForURL(/\/drafts\//);
  const draftId = page.url().split("/").at(-1);
  const draft = aDraft()
    .without("birthdate")
    .with({ email: "hola@example.org", relationships: [aPerson("p")], transactions: [aTransaction("t")] });
  await saveElsewhere(page, draftId, draft.changes());
  for (const screen of ["", "/finances", "/share", "/history", "/check"]) {
    await page.goto(`/drafts/${draftId}${screen}`);
    await expectSoundScreen(page, `es-${screen.slice(1) || "overview"}`);
  }

  await expect(saveStatus(page)).toHaveText("Borrador guardado");
  await button(page, "Enviar la solicitud").click();
  await page.getByRole("link", { name: "Escribe tu fecha de nacimiento" }).click();
  for (const [label, typed] of [
    ["Día", "27"],
    ["Mes", "enero"],
    ["Año", "1999"],
  ])
    await page.getByLabel(label).fill(typed);
  await button(page, "Guardar y volver a la revisión").click();
  await button(page, "Enviar la solicitud").click();
  await expect(heading(page)).toHaveText("Solicitud enviada");
  await expect(page.getByRole("main")).toContainText(
    /Tus datos.*27 de enero de 1999.*Persona 1.*Padre o madre.*Movimientos.*marzo de 2025/s,
  );
  await expectSoundScreen(page, "es-receipt");
  expect((await smtp.take("hola@example.org", /recibida/)).text).toMatch(
    /se recibió el \d+ de \p{Ll}+ de \d{4}/u,
  );

  await page.goto("/staff");
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  await expect(heading(page)).toHaveText("Staff sign-in");
});

test("the switch changes language on the same page, is remembered, and loses no typing", async ({ page }) => {
  const draftId = await startDraft(page);
  await open(page, draftId, "about-you");
  await fillBirthdate(page, ["1", "2", "1999"]);
  await control(page, "name").fill("Sample Applicant");
  await button(page, "Español").click();
  await expect(heading(page)).toHaveText("Tus datos");
  await expect(page.getByLabel("Nombre completo")).toHaveValue("Sample Applicant");
  await expect(saveStatus(page)).toHaveText("Borrador guardado");
  await page.goto("/");
  await expect(heading(page)).toHaveText("Solicita una ayuda");
  await button(page, "English").click();
  await expect(heading(page)).toHaveText("Apply for a grant");
});
