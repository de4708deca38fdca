ALTER TYPE "edit_kind" ADD VALUE 'imported';
ALTER TYPE "edit_kind" ADD VALUE 'importUndone';
ALTER TYPE "edit_kind" ADD VALUE 'attached';
ALTER TYPE "edit_kind" ADD VALUE 'detached';

ALTER TABLE "drafts" ADD COLUMN     "language" TEXT NOT NULL DEFAULT 'en';

CREATE TABLE "attachments" (
    "id" UUID NOT NULL,
    "draft_id" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "type" TEXT,
    "digest" TEXT,
    "size" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "attachments_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "attachment_chunks" (
    "attachment_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "attachment_chunks_pkey" PRIMARY KEY ("attachment_id","position")
);

CREATE TABLE "revision_files" (
    "revision_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "attachment_id" UUID NOT NULL,

    CONSTRAINT "revision_files_pkey" PRIMARY KEY ("revision_id","position")
);

CREATE INDEX "attachments_draft_id_idx" ON "attachments"("draft_id");

CREATE INDEX "attachments_type_created_at_idx" ON "attachments"("type", "created_at");

CREATE INDEX "revision_files_attachment_id_idx" ON "revision_files"("attachment_id");

ALTER TABLE "attachments" ADD CONSTRAINT "attachments_draft_id_fkey" FOREIGN KEY ("draft_id") REFERENCES "drafts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "attachment_chunks" ADD CONSTRAINT "attachment_chunks_attachment_id_fkey" FOREIGN KEY ("attachment_id") REFERENCES "attachments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "revision_files" ADD CONSTRAINT "revision_files_revision_id_fkey" FOREIGN KEY ("revision_id") REFERENCES "revisions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "revision_files" ADD CONSTRAINT "revision_files_attachment_id_fkey" FOREIGN KEY ("attachment_id") REFERENCES "attachments"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "attachments"
    ADD CONSTRAINT "attachments_size" CHECK ("type" IS NULL OR "size" > 0),
    ADD CONSTRAINT "attachments_finished" CHECK (("type" IS NULL) = ("digest" IS NULL));

-- PDFs, pictures and office documents are compressed already.
ALTER TABLE "attachment_chunks" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;

CREATE TRIGGER "attachments_finished_stay" BEFORE UPDATE ON "attachments"
    FOR EACH ROW WHEN (OLD."type" IS NOT NULL) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER "revision_files_append_only" BEFORE UPDATE OR DELETE ON "revision_files"
    FOR EACH ROW EXECUTE FUNCTION refuse_change();
