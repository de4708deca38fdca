const EACH_DRAFT = `
  SELECT d.id, d.version, d.locked_at IS NOT NULL AS locked, a.reference,
    ARRAY(SELECT row->>'description' FROM jsonb_array_elements(d.answers->'transactions') row) AS drafted,
    ARRAY(SELECT description FROM transactions WHERE application_id = a.id ORDER BY position) AS submitted,
    ARRAY(SELECT text_value FROM revision_fields f JOIN revisions r ON r.id = f.revision_id
          WHERE r.application_id = a.id AND path LIKE '%.description' ORDER BY position) AS snapshot,
    (SELECT count(*)::int FROM draft_history WHERE draft_id = d.id AND kind = 'added') AS remembered,
    ARRAY[${[
      "personal_information",
      "financial_information",
      "educational_information",
      "application_purposes",
      "revisions",
      "application_words",
    ]
      .map((table) => `(SELECT count(*) FROM ${table} WHERE application_id = a.id)`)
      .join(", ")},
      (SELECT count(*) FROM audit_entries WHERE reference = a.reference AND action = 'submitted')]::int[] AS parts
  FROM drafts d LEFT JOIN applications a ON a.draft_id = d.id`;

/** All that the app has acknowledged. Each save adds a row with a mark of its own, so that none hides another's loss. */
export class Ledger {
  drafts = new Map();
  saves = 0;
  submits = 0;

  saved(draftId, mark) {
    if (!this.drafts.has(draftId)) this.drafts.set(draftId, { marks: [] });
    this.drafts.get(draftId).marks.push(mark);
    this.saves++;
  }

  submitted(draftId, reference) {
    this.drafts.get(draftId).reference = reference;
    this.submits++;
  }

  get references() {
    return Array.from(this.drafts.values()).flatMap(({ reference }) => reference ?? []);
  }

  /** Where the database differs from the ledger. No request may be in flight. */
  async discrepancies(sql) {
    const stored = new Map((await sql(EACH_DRAFT)).map((row) => [row.id, row]));
    return Array.from(this.drafts).flatMap(([id, { marks, reference = null }]) => {
      const row = stored.get(id);
      if (!row) return `draft ${id} is gone`;
      const ofApplication = reference ? marks.join() : "";
      const checks = {
        "a save is lost or doubled": row.drafted.join() === marks.join() && row.version === marks.length,
        "its history differs": row.remembered === marks.length,
        "its application is lost, or was never acknowledged":
          row.reference === reference && row.locked === (reference !== null),
        "its application has other answers":
          row.submitted.join() === ofApplication && row.snapshot.join() === ofApplication,
        "its application is half-written or doubled": row.parts.every(
          (count) => count === (reference ? 1 : 0),
        ),
      };
      return Object.entries(checks).flatMap(([fault, holds]) => (holds ? [] : `draft ${id}: ${fault}`));
    });
  }
}
