ALTER TYPE "field_kind" ADD VALUE 'number';

ALTER TABLE "calls" ADD COLUMN     "budget" BIGINT,
ADD COLUMN     "closed_at" TIMESTAMPTZ(3),
ADD COLUMN     "form" JSONB NOT NULL DEFAULT '{"omitted":[],"pages":[],"questions":[]}',
ADD COLUMN     "opened_at" TIMESTAMPTZ(3),
ADD COLUMN     "revision" INTEGER NOT NULL DEFAULT 1,
ALTER COLUMN "max_amount" DROP NOT NULL;

ALTER TABLE "drafts" ADD COLUMN     "extended_until" TIMESTAMPTZ(3),
ADD COLUMN     "preview" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "reminded_at" TIMESTAMPTZ(3);

ALTER TABLE "applications" ADD COLUMN     "omitted" TEXT[] DEFAULT ARRAY[]::TEXT[];

ALTER TABLE "staff" ADD COLUMN     "disabled" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "two_factor_enabled" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "staff_invitations" ADD COLUMN     "email" TEXT;

ALTER TABLE "api_tokens" ADD COLUMN     "label" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "user_id" TEXT;

CREATE TABLE "draft_blockers" (
    "draft_id" UUID NOT NULL,
    "question" TEXT NOT NULL,

    CONSTRAINT "draft_blockers_pkey" PRIMARY KEY ("draft_id","question")
);

CREATE TABLE "own_answers" (
    "application_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "question_id" TEXT NOT NULL,
    "kind" "field_kind" NOT NULL,
    "text_value" TEXT,
    "number_value" DECIMAL,
    "date_value" DATE,
    "boolean_value" BOOLEAN,

    CONSTRAINT "own_answers_pkey" PRIMARY KEY ("application_id","position")
);

CREATE TABLE "staff_two_factors" (
    "id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "backup_codes" TEXT NOT NULL,
    "verified" BOOLEAN NOT NULL DEFAULT true,
    "failed_verification_count" INTEGER NOT NULL DEFAULT 0,
    "locked_until" TIMESTAMPTZ(3),

    CONSTRAINT "staff_two_factors_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "staff_password_resets" (
    "token_hash" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "staff_password_resets_pkey" PRIMARY KEY ("token_hash")
);

CREATE TABLE "applicants" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "visitor_hash" TEXT NOT NULL,

    CONSTRAINT "applicants_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "applicant_sessions" (
    "token_hash" TEXT NOT NULL,
    "applicant_id" UUID NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "applicant_sessions_pkey" PRIMARY KEY ("token_hash")
);

CREATE TABLE "email_codes" (
    "visitor_hash" TEXT NOT NULL,
    "code_hash" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "email_codes_pkey" PRIMARY KEY ("visitor_hash","code_hash")
);

CREATE TABLE "funder" (
    "id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "logo" BYTEA,
    "logo_type" TEXT,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "funder_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "unsent_mail" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "recipient" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "job_id" UUID,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "last_error" TEXT,
    "stale_at" TIMESTAMPTZ(3),
    "draft_id" UUID,
    "queued_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "unsent_mail_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "rate_limits" (
    "key" TEXT NOT NULL,
    "points" INTEGER NOT NULL,
    "expire" BIGINT,

    CONSTRAINT "rate_limits_pkey" PRIMARY KEY ("key")
);

CREATE INDEX "staff_two_factors_user_id_idx" ON "staff_two_factors"("user_id");

CREATE INDEX "staff_password_resets_user_id_idx" ON "staff_password_resets"("user_id");

CREATE UNIQUE INDEX "applicants_email_key" ON "applicants"("email");

CREATE UNIQUE INDEX "applicants_visitor_hash_key" ON "applicants"("visitor_hash");

CREATE INDEX "applicant_sessions_applicant_id_idx" ON "applicant_sessions"("applicant_id");

CREATE INDEX "unsent_mail_queued_at_idx" ON "unsent_mail"("queued_at");

ALTER TABLE "draft_blockers" ADD CONSTRAINT "draft_blockers_draft_id_fkey" FOREIGN KEY ("draft_id") REFERENCES "drafts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "own_answers" ADD CONSTRAINT "own_answers_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "staff_two_factors" ADD CONSTRAINT "staff_two_factors_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "staff"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "staff_password_resets" ADD CONSTRAINT "staff_password_resets_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "staff"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "api_tokens" ADD CONSTRAINT "api_tokens_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "staff"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "applicant_sessions" ADD CONSTRAINT "applicant_sessions_applicant_id_fkey" FOREIGN KEY ("applicant_id") REFERENCES "applicants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

UPDATE "calls" SET "opened_at" = "created_at";

ALTER TABLE "calls" ADD CONSTRAINT "calls_budget" CHECK ("budget" > 0);

ALTER TABLE "funder" ADD CONSTRAINT "funder_one_row" CHECK ("id" = 1);

ALTER TABLE "applications"
    ALTER COLUMN "omitted" SET NOT NULL,
    ADD CONSTRAINT "applications_omitted" CHECK ("omitted" <@ ARRAY['family', 'finances', 'education']);

-- The kind is compared as text, because an enum's new value cannot be used in the transaction that adds it.

ALTER TABLE "revision_fields"
    DROP CONSTRAINT "revision_fields_one_typed_value",
    ADD CONSTRAINT "revision_fields_one_typed_value" CHECK (
        ("kind" = 'text') = ("text_value" IS NOT NULL)
        AND ("kind"::text IN ('money', 'number')) = ("number_value" IS NOT NULL)
        AND ("kind" = 'date') = ("date_value" IS NOT NULL)
        AND ("kind" = 'boolean') = ("boolean_value" IS NOT NULL)
    );

ALTER TABLE "own_answers"
    ADD CONSTRAINT "own_answers_text" CHECK (is_answer("text_value", 20000)),
    ADD CONSTRAINT "own_answers_one_typed_value" CHECK (
        ("kind" = 'text') = ("text_value" IS NOT NULL)
        AND ("kind"::text IN ('money', 'number')) = ("number_value" IS NOT NULL)
        AND ("kind" = 'date') = ("date_value" IS NOT NULL)
        AND ("kind" = 'boolean') = ("boolean_value" IS NOT NULL)
    );

-- An application has every part that its call asked, and none that it did not.

CREATE OR REPLACE FUNCTION require_whole_application() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NOT EXISTS (
        SELECT FROM "personal_information"
        JOIN "application_purposes" USING ("application_id")
        JOIN "revisions" USING ("application_id")
        WHERE "application_id" = NEW."id" AND "revisions"."number" = NEW."revision"
    )
    OR ('finances' = ANY (NEW."omitted")) = EXISTS (SELECT FROM "financial_information" WHERE "application_id" = NEW."id")
    OR ('education' = ANY (NEW."omitted")) = EXISTS (SELECT FROM "educational_information" WHERE "application_id" = NEW."id")
    OR ('family' = ANY (NEW."omitted") AND EXISTS (SELECT FROM "relationships" WHERE "application_id" = NEW."id"))
    THEN
        RAISE check_violation USING MESSAGE = 'applications_whole: the parts are not those that were asked';
    END IF;
    RETURN NULL;
END $$;

DROP TRIGGER "applications_whole" ON "applications";

CREATE CONSTRAINT TRIGGER "applications_whole" AFTER INSERT OR UPDATE OF "revision", "omitted" ON "applications"
    DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION require_whole_application();

ALTER TABLE "draft_history" ADD COLUMN "fullest" JSONB;

ALTER TABLE "draft_links" ADD COLUMN "checked" BOOLEAN NOT NULL DEFAULT false;
