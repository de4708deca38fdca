-- CreateEnum
CREATE TYPE "assignment_state" AS ENUM ('active', 'conflicted', 'removed');

-- The type is made anew, because a value that is added to one cannot be used in the same transaction.
ALTER TYPE "application_status" RENAME TO "application_status_before";
CREATE TYPE "application_status" AS ENUM ('submitted', 'returned', 'withdrawn', 'awarded', 'declined');
ALTER TABLE "applications"
    ALTER COLUMN "status" DROP DEFAULT,
    ALTER COLUMN "status" TYPE "application_status" USING "status"::text::"application_status",
    ALTER COLUMN "status" SET DEFAULT 'submitted';
DROP TYPE "application_status_before";

-- AlterTable
ALTER TABLE "calls" ADD COLUMN     "rubric" JSONB,
ADD COLUMN     "rubric_revision" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "applications" ADD COLUMN     "awaits_reply" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "awarded" BIGINT,
ADD COLUMN     "decided_at" TIMESTAMPTZ(3),
ADD COLUMN     "decision_message" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "draft_version" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "released_at" TIMESTAMPTZ(3),
ADD COLUMN     "requested" BIGINT NOT NULL DEFAULT 0,
ADD COLUMN     "review_count" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "reviewers_lost" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "score" DOUBLE PRECISION NOT NULL DEFAULT 0,
ADD COLUMN     "sort_name" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "spread" DOUBLE PRECISION NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "funder" ADD COLUMN     "giving_prefix" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "identifier" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "application_words" (
    "application_id" UUID NOT NULL,
    "words" tsvector NOT NULL,
    "blind_words" JSONB NOT NULL,

    CONSTRAINT "application_words_pkey" PRIMARY KEY ("application_id")
);

-- CreateTable
CREATE TABLE "assignments" (
    "id" UUID NOT NULL,
    "application_id" UUID NOT NULL,
    "reviewer_id" TEXT NOT NULL,
    "state" "assignment_state" NOT NULL DEFAULT 'active',
    "reason" TEXT NOT NULL DEFAULT '',
    "assigned_at" TIMESTAMPTZ(3) NOT NULL,
    "format" INTEGER NOT NULL DEFAULT 1,
    "answers" JSONB NOT NULL DEFAULT '{}',
    "conflicts" JSONB NOT NULL DEFAULT '[]',
    "version" INTEGER NOT NULL DEFAULT 0,
    "clients" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "assignments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "reviews" (
    "assignment_id" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "comment" TEXT NOT NULL,
    "finished_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "reviews_pkey" PRIMARY KEY ("assignment_id")
);

-- CreateTable
CREATE TABLE "review_scores" (
    "assignment_id" UUID NOT NULL,
    "criterion_id" TEXT NOT NULL,
    "score" INTEGER,

    CONSTRAINT "review_scores_pkey" PRIMARY KEY ("assignment_id","criterion_id")
);

-- CreateTable
CREATE TABLE "change_requests" (
    "application_id" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "message" TEXT NOT NULL,
    "comments" JSONB NOT NULL,

    CONSTRAINT "change_requests_pkey" PRIMARY KEY ("application_id","revision")
);

-- CreateTable
CREATE TABLE "messages" (
    "id" BIGSERIAL NOT NULL,
    "application_id" UUID NOT NULL,
    "author" TEXT,
    "text" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "messages_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staff_notes" (
    "id" BIGSERIAL NOT NULL,
    "application_id" UUID NOT NULL,
    "author" TEXT NOT NULL,
    "written_blind" BOOLEAN NOT NULL,
    "text" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "staff_notes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "audit_entries" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor_id" TEXT,
    "actor_name" TEXT NOT NULL,
    "actor_role" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "call_id" UUID,
    "application_id" UUID,
    "reference" TEXT,
    "detail" JSONB NOT NULL,

    CONSTRAINT "audit_entries_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "application_words_words_idx" ON "application_words" USING GIN ("words");

-- CreateIndex
CREATE INDEX "assignments_reviewer_id_state_application_id_idx" ON "assignments"("reviewer_id", "state", "application_id");

-- CreateIndex
CREATE UNIQUE INDEX "assignments_application_id_reviewer_id_key" ON "assignments"("application_id", "reviewer_id");

-- CreateIndex
CREATE INDEX "messages_application_id_id_idx" ON "messages"("application_id", "id");

-- CreateIndex
CREATE INDEX "staff_notes_application_id_id_idx" ON "staff_notes"("application_id", "id");

-- CreateIndex
CREATE INDEX "audit_entries_call_id_id_idx" ON "audit_entries"("call_id", "id");

-- CreateIndex
CREATE INDEX "audit_entries_reference_id_idx" ON "audit_entries"("reference", "id");

-- CreateIndex
CREATE INDEX "audit_entries_actor_id_id_idx" ON "audit_entries"("actor_id", "id");

-- CreateIndex
CREATE INDEX "applications_sort_name_id_idx" ON "applications"("sort_name", "id");

-- CreateIndex
CREATE INDEX "applications_requested_id_idx" ON "applications"("requested", "id");

-- CreateIndex
CREATE INDEX "applications_score_id_idx" ON "applications"("score", "id");

-- CreateIndex
CREATE INDEX "applications_status_submitted_at_id_idx" ON "applications"("status", "submitted_at", "id");

-- CreateIndex
CREATE INDEX "applications_call_id_sort_name_id_idx" ON "applications"("call_id", "sort_name", "id");

-- CreateIndex
CREATE INDEX "applications_call_id_requested_id_idx" ON "applications"("call_id", "requested", "id");

-- CreateIndex
CREATE INDEX "applications_call_id_score_id_idx" ON "applications"("call_id", "score", "id");

-- CreateIndex
CREATE INDEX "applications_call_id_status_released_at_awarded_idx" ON "applications"("call_id", "status", "released_at", "awarded");

-- AddForeignKey
ALTER TABLE "application_words" ADD CONSTRAINT "application_words_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_reviewer_id_fkey" FOREIGN KEY ("reviewer_id") REFERENCES "staff"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_assignment_id_fkey" FOREIGN KEY ("assignment_id") REFERENCES "assignments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "review_scores" ADD CONSTRAINT "review_scores_assignment_id_fkey" FOREIGN KEY ("assignment_id") REFERENCES "reviews"("assignment_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "change_requests" ADD CONSTRAINT "change_requests_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "messages" ADD CONSTRAINT "messages_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staff_notes" ADD CONSTRAINT "staff_notes_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

UPDATE "applications" a SET "requested" = p."amount", "sort_name" = left(lower(i."name"), 100), "draft_version" = d."version"
FROM "application_purposes" p JOIN "personal_information" i USING ("application_id"), "drafts" d
WHERE p."application_id" = a."id" AND d."id" = a."draft_id";

ALTER TABLE "applications"
    ADD CONSTRAINT "applications_decision" CHECK (
        ("status" IN ('awarded', 'declined')) = ("decided_at" IS NOT NULL)
        AND ("status" = 'awarded') = ("awarded" IS NOT NULL)
        AND ("released_at" IS NULL OR "decided_at" IS NOT NULL)
    ),
    ADD CONSTRAINT "applications_awarded" CHECK ("awarded" > 0 AND "awarded" <= "requested");

CREATE INDEX "applications_awaiting_reply" ON "applications" ("submitted_at", "id") WHERE "awaits_reply";
CREATE INDEX "applications_needing_reviewer" ON "applications" ("submitted_at", "id") WHERE "reviewers_lost" > 0;

ALTER TABLE "review_scores" ADD CONSTRAINT "review_scores_score" CHECK ("score" BETWEEN 1 AND 10);
ALTER TABLE "messages" ADD CONSTRAINT "messages_text" CHECK (is_answer("text", 20000));
ALTER TABLE "staff_notes" ADD CONSTRAINT "staff_notes_text" CHECK (is_answer("text", 20000));

CREATE TRIGGER "audit_entries_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "audit_entries"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
