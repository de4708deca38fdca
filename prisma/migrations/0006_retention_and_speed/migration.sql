ALTER TABLE "calls" ADD COLUMN     "application_days" INTEGER,
ADD COLUMN     "idle_draft_days" INTEGER;

ALTER TABLE "drafts" ADD COLUMN     "warned_at" TIMESTAMPTZ(3);

ALTER TABLE "applications" ADD COLUMN     "ended_at" TIMESTAMPTZ(3);

CREATE INDEX "applications_call_id_ended_at_idx" ON "applications"("call_id", "ended_at");

ALTER TABLE "calls" ADD CONSTRAINT "calls_retention" CHECK ("idle_draft_days" > 0 AND "application_days" > 0);

UPDATE "applications" SET "ended_at" = coalesce("released_at", now()) WHERE "released_at" IS NOT NULL OR "status" = 'withdrawn';

-- A revision still never changes, and is deleted only by an erasure.

CREATE FUNCTION refuse_change_unless_erasing() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'DELETE' AND current_setting('faircopy.erasing', true) = 'on' THEN
        RETURN OLD;
    END IF;
    RAISE check_violation USING MESSAGE = TG_NAME || ': this row may not change';
END $$;

CREATE OR REPLACE TRIGGER "revisions_append_only" BEFORE UPDATE OR DELETE ON "revisions"
    FOR EACH ROW EXECUTE FUNCTION refuse_change_unless_erasing();

CREATE OR REPLACE TRIGGER "revision_fields_append_only" BEFORE UPDATE OR DELETE ON "revision_fields"
    FOR EACH ROW EXECUTE FUNCTION refuse_change_unless_erasing();

CREATE OR REPLACE TRIGGER "revision_files_append_only" BEFORE UPDATE OR DELETE ON "revision_files"
    FOR EACH ROW EXECUTE FUNCTION refuse_change_unless_erasing();

CREATE INDEX "revision_fields_email" ON "revision_fields" (lower("text_value")) WHERE "path" = 'email';

CREATE INDEX "drafts_open" ON "drafts" ("call_id") WHERE "locked_at" IS NULL;

-- The budget line is found by reading this index alone, from the top.
CREATE INDEX "applications_undecided" ON "applications" ("call_id", "score", "id") INCLUDE ("requested")
    WHERE "status" IN ('submitted', 'returned');

-- Room on each page lets a save write its new row beside the old, and leave the indexes alone.
ALTER TABLE "drafts" SET (fillfactor = 70);
ALTER TABLE "draft_history" SET (fillfactor = 85);
ALTER TABLE "draft_clients" SET (fillfactor = 70);

-- Every save compresses a large draft again, which lz4 does several times faster.
DO $$ BEGIN
    ALTER TABLE "drafts" ALTER COLUMN "answers" SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN NULL;
END $$;
