CREATE TYPE "link_role" AS ENUM ('viewer', 'editor', 'owner');

CREATE TYPE "edit_kind" AS ENUM ('set', 'discarded', 'added', 'removed');

CREATE TYPE "application_status" AS ENUM ('submitted');

CREATE TYPE "relation" AS ENUM ('parent', 'partner');

CREATE TYPE "field_kind" AS ENUM ('text', 'money', 'date', 'boolean');

CREATE TYPE "staff_role" AS ENUM ('reviewer', 'admin');

CREATE TABLE "calls" (
    "id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "time_zone" TEXT NOT NULL,
    "min_amount" BIGINT NOT NULL,
    "max_amount" BIGINT NOT NULL,
    "minimum_age" INTEGER NOT NULL DEFAULT 18,
    "closes_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "calls_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "drafts" (
    "id" UUID NOT NULL,
    "call_id" UUID NOT NULL,
    "format" INTEGER NOT NULL,
    "answers" JSONB NOT NULL,
    "conflicts" JSONB NOT NULL DEFAULT '[]',
    "version" INTEGER NOT NULL DEFAULT 0,
    "checked" BOOLEAN NOT NULL DEFAULT false,
    "locked_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "saved_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "drafts_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "draft_links" (
    "id" UUID NOT NULL,
    "draft_id" UUID NOT NULL,
    "token_hash" TEXT NOT NULL,
    "role" "link_role" NOT NULL,
    "pages" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "label" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3),
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "draft_links_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "draft_members" (
    "id" UUID NOT NULL,
    "link_id" UUID NOT NULL,
    "visitor_hash" TEXT NOT NULL,
    "name" TEXT NOT NULL DEFAULT '',
    "joined_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "draft_members_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "draft_clients" (
    "link_id" UUID NOT NULL,
    "client_id" TEXT NOT NULL,
    "used" JSONB NOT NULL,

    CONSTRAINT "draft_clients_pkey" PRIMARY KEY ("link_id","client_id")
);

CREATE TABLE "draft_history" (
    "id" BIGSERIAL NOT NULL,
    "draft_id" UUID NOT NULL,
    "kind" "edit_kind" NOT NULL,
    "path" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,
    "author" TEXT NOT NULL,
    "author_id" UUID NOT NULL,
    "first_version" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "draft_history_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "applications" (
    "id" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "call_id" UUID NOT NULL,
    "draft_id" UUID NOT NULL,
    "status" "application_status" NOT NULL DEFAULT 'submitted',
    "revision" INTEGER NOT NULL DEFAULT 1,
    "currency" TEXT NOT NULL,
    "submitted_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "applications_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "personal_information" (
    "application_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "birthdate" DATE NOT NULL,
    "address" TEXT NOT NULL,

    CONSTRAINT "personal_information_pkey" PRIMARY KEY ("application_id")
);

CREATE TABLE "relationships" (
    "application_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "row_id" TEXT NOT NULL,
    "relation" "relation" NOT NULL,
    "name" TEXT NOT NULL,
    "birthdate" DATE NOT NULL,
    "address" TEXT NOT NULL,

    CONSTRAINT "relationships_pkey" PRIMARY KEY ("application_id","position")
);

CREATE TABLE "financial_information" (
    "application_id" UUID NOT NULL,
    "estate" TEXT NOT NULL,

    CONSTRAINT "financial_information_pkey" PRIMARY KEY ("application_id")
);

CREATE TABLE "transactions" (
    "application_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "row_id" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "amount" BIGINT NOT NULL,
    "description" TEXT NOT NULL,

    CONSTRAINT "transactions_pkey" PRIMARY KEY ("application_id","position")
);

CREATE TABLE "educational_information" (
    "application_id" UUID NOT NULL,
    "title" TEXT,
    "university" TEXT NOT NULL,
    "degree" TEXT NOT NULL,

    CONSTRAINT "educational_information_pkey" PRIMARY KEY ("application_id")
);

CREATE TABLE "application_purposes" (
    "application_id" UUID NOT NULL,
    "amount" BIGINT NOT NULL,
    "details" TEXT NOT NULL,
    "declaration" BOOLEAN NOT NULL,

    CONSTRAINT "application_purposes_pkey" PRIMARY KEY ("application_id")
);

CREATE TABLE "revisions" (
    "id" UUID NOT NULL,
    "application_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "call_title" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "submitted_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "revisions_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "revision_fields" (
    "revision_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "path" TEXT NOT NULL,
    "section" TEXT NOT NULL,
    "row_label" TEXT,
    "label" TEXT NOT NULL,
    "kind" "field_kind" NOT NULL,
    "text_value" TEXT,
    "number_value" DECIMAL,
    "date_value" DATE,
    "boolean_value" BOOLEAN,

    CONSTRAINT "revision_fields_pkey" PRIMARY KEY ("revision_id","position")
);

CREATE TABLE "staff" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "email_verified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "role" "staff_role" NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "staff_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "staff_sessions" (
    "id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "ip_address" TEXT,
    "user_agent" TEXT,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "staff_sessions_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "staff_accounts" (
    "id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "provider_id" TEXT NOT NULL,
    "password" TEXT,
    "access_token" TEXT,
    "refresh_token" TEXT,
    "id_token" TEXT,
    "access_token_expires_at" TIMESTAMPTZ(3),
    "refresh_token_expires_at" TIMESTAMPTZ(3),
    "scope" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "staff_accounts_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "staff_verifications" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "staff_verifications_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "staff_invitations" (
    "id" UUID NOT NULL,
    "token_hash" TEXT NOT NULL,
    "role" "staff_role" NOT NULL,
    "first_admin" BOOLEAN NOT NULL DEFAULT false,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "staff_invitations_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "api_tokens" (
    "id" UUID NOT NULL,
    "token_hash" TEXT NOT NULL,
    "role" "staff_role" NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "api_tokens_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "secrets" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "secrets_pkey" PRIMARY KEY ("name")
);

CREATE UNIQUE INDEX "calls_slug_key" ON "calls"("slug");

CREATE INDEX "drafts_call_id_idx" ON "drafts"("call_id");

CREATE UNIQUE INDEX "draft_links_token_hash_key" ON "draft_links"("token_hash");

CREATE INDEX "draft_links_draft_id_idx" ON "draft_links"("draft_id");

CREATE INDEX "draft_members_link_id_idx" ON "draft_members"("link_id");

CREATE UNIQUE INDEX "draft_members_visitor_hash_link_id_key" ON "draft_members"("visitor_hash", "link_id");

CREATE INDEX "draft_history_draft_id_path_id_idx" ON "draft_history"("draft_id", "path", "id");

CREATE INDEX "draft_history_draft_id_id_idx" ON "draft_history"("draft_id", "id");

CREATE UNIQUE INDEX "applications_reference_key" ON "applications"("reference");

CREATE UNIQUE INDEX "applications_draft_id_key" ON "applications"("draft_id");

CREATE INDEX "applications_submitted_at_id_idx" ON "applications"("submitted_at", "id");

CREATE INDEX "applications_call_id_submitted_at_id_idx" ON "applications"("call_id", "submitted_at", "id");

CREATE UNIQUE INDEX "revisions_application_id_number_key" ON "revisions"("application_id", "number");

CREATE UNIQUE INDEX "staff_email_key" ON "staff"("email");

CREATE UNIQUE INDEX "staff_sessions_token_key" ON "staff_sessions"("token");

CREATE INDEX "staff_sessions_user_id_idx" ON "staff_sessions"("user_id");

CREATE INDEX "staff_accounts_user_id_idx" ON "staff_accounts"("user_id");

CREATE INDEX "staff_verifications_identifier_idx" ON "staff_verifications"("identifier");

CREATE UNIQUE INDEX "staff_invitations_token_hash_key" ON "staff_invitations"("token_hash");

CREATE UNIQUE INDEX "api_tokens_token_hash_key" ON "api_tokens"("token_hash");

ALTER TABLE "drafts" ADD CONSTRAINT "drafts_call_id_fkey" FOREIGN KEY ("call_id") REFERENCES "calls"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "draft_links" ADD CONSTRAINT "draft_links_draft_id_fkey" FOREIGN KEY ("draft_id") REFERENCES "drafts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "draft_members" ADD CONSTRAINT "draft_members_link_id_fkey" FOREIGN KEY ("link_id") REFERENCES "draft_links"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "draft_clients" ADD CONSTRAINT "draft_clients_link_id_fkey" FOREIGN KEY ("link_id") REFERENCES "draft_links"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "draft_history" ADD CONSTRAINT "draft_history_draft_id_fkey" FOREIGN KEY ("draft_id") REFERENCES "drafts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "applications" ADD CONSTRAINT "applications_call_id_fkey" FOREIGN KEY ("call_id") REFERENCES "calls"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "applications" ADD CONSTRAINT "applications_draft_id_fkey" FOREIGN KEY ("draft_id") REFERENCES "drafts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "personal_information" ADD CONSTRAINT "personal_information_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "relationships" ADD CONSTRAINT "relationships_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "financial_information" ADD CONSTRAINT "financial_information_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "transactions" ADD CONSTRAINT "transactions_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "financial_information"("application_id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "educational_information" ADD CONSTRAINT "educational_information_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "application_purposes" ADD CONSTRAINT "application_purposes_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "revisions" ADD CONSTRAINT "revisions_application_id_fkey" FOREIGN KEY ("application_id") REFERENCES "applications"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "revision_fields" ADD CONSTRAINT "revision_fields_revision_id_fkey" FOREIGN KEY ("revision_id") REFERENCES "revisions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "staff_sessions" ADD CONSTRAINT "staff_sessions_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "staff"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "staff_accounts" ADD CONSTRAINT "staff_accounts_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "staff"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The rules of Application.fromDraft that hold on any day and for any call, so that no other code can break them.

CREATE FUNCTION is_answer(answer text, longest integer) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN answer ~ '[^ \t\r\n]' AND char_length(answer) <= longest;

ALTER TABLE "calls"
    ADD CONSTRAINT "calls_currency" CHECK ("currency" ~ '^[A-Z]{3}$'),
    ADD CONSTRAINT "calls_amount_range" CHECK (0 < "min_amount" AND "min_amount" <= "max_amount"),
    ADD CONSTRAINT "calls_minimum_age" CHECK ("minimum_age" >= 0);

ALTER TABLE "draft_links"
    ALTER COLUMN "pages" SET NOT NULL,
    ADD CONSTRAINT "draft_links_owner_unlimited" CHECK ("role" <> 'owner' OR ("pages" = '{}' AND "expires_at" IS NULL));

ALTER TABLE "applications"
    ADD CONSTRAINT "applications_currency" CHECK ("currency" ~ '^[A-Z]{3}$'),
    ADD CONSTRAINT "applications_revision" CHECK ("revision" >= 1);

ALTER TABLE "personal_information"
    ADD CONSTRAINT "personal_information_name" CHECK (is_answer("name", 1000)),
    ADD CONSTRAINT "personal_information_email" CHECK (is_answer("email", 1000) AND "email" LIKE '_%@_%._%'),
    ADD CONSTRAINT "personal_information_birthdate" CHECK ("birthdate" >= '1900-01-01'),
    ADD CONSTRAINT "personal_information_address" CHECK (is_answer("address", 20000));

ALTER TABLE "relationships"
    ADD CONSTRAINT "relationships_position" CHECK ("position" BETWEEN 1 AND 20),
    ADD CONSTRAINT "relationships_name" CHECK (is_answer("name", 1000)),
    ADD CONSTRAINT "relationships_birthdate" CHECK ("birthdate" >= '1900-01-01'),
    ADD CONSTRAINT "relationships_address" CHECK (is_answer("address", 20000));

CREATE UNIQUE INDEX "relationships_one_partner" ON "relationships" ("application_id") WHERE "relation" = 'partner';

ALTER TABLE "financial_information"
    ADD CONSTRAINT "financial_information_estate" CHECK (is_answer("estate", 20000));

ALTER TABLE "transactions"
    ADD CONSTRAINT "transactions_position" CHECK ("position" BETWEEN 1 AND 5000),
    ADD CONSTRAINT "transactions_date" CHECK ("date" >= '1900-01-01'),
    ADD CONSTRAINT "transactions_amount" CHECK (abs("amount") < 1e15),
    ADD CONSTRAINT "transactions_description" CHECK (is_answer("description", 1000));

ALTER TABLE "educational_information"
    ADD CONSTRAINT "educational_information_title" CHECK (is_answer("title", 1000)),
    ADD CONSTRAINT "educational_information_university" CHECK (is_answer("university", 1000)),
    ADD CONSTRAINT "educational_information_degree" CHECK (is_answer("degree", 1000));

ALTER TABLE "application_purposes"
    ADD CONSTRAINT "application_purposes_amount" CHECK ("amount" > 0 AND "amount" < 1e15),
    ADD CONSTRAINT "application_purposes_details" CHECK (is_answer("details", 20000)),
    ADD CONSTRAINT "application_purposes_declaration" CHECK ("declaration");

ALTER TABLE "revision_fields"
    ADD CONSTRAINT "revision_fields_one_typed_value" CHECK (
        ("kind" = 'text') = ("text_value" IS NOT NULL)
        AND ("kind" = 'money') = ("number_value" IS NOT NULL)
        AND ("kind" = 'date') = ("date_value" IS NOT NULL)
        AND ("kind" = 'boolean') = ("boolean_value" IS NOT NULL)
    );

-- An application is never half-written: by the end of its transaction it has every part and its snapshot.

CREATE FUNCTION require_whole_application() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NOT EXISTS (
        SELECT FROM "personal_information"
        JOIN "financial_information" USING ("application_id")
        JOIN "educational_information" USING ("application_id")
        JOIN "application_purposes" USING ("application_id")
        JOIN "revisions" USING ("application_id")
        WHERE "application_id" = NEW."id" AND "revisions"."number" = NEW."revision"
    ) THEN
        RAISE check_violation USING MESSAGE = 'applications_whole: a part or the snapshot is missing';
    END IF;
    RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER "applications_whole" AFTER INSERT OR UPDATE OF "revision" ON "applications"
    DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION require_whole_application();

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE check_violation USING MESSAGE = TG_NAME || ': this row may not change';
END $$;

CREATE TRIGGER "revisions_append_only" BEFORE UPDATE OR DELETE ON "revisions"
    FOR EACH ROW EXECUTE FUNCTION refuse_change();

CREATE TRIGGER "revision_fields_append_only" BEFORE UPDATE OR DELETE ON "revision_fields"
    FOR EACH ROW EXECUTE FUNCTION refuse_change();

CREATE TRIGGER "drafts_locked" BEFORE UPDATE OF "answers" ON "drafts"
    FOR EACH ROW WHEN (OLD."locked_at" IS NOT NULL AND NEW."locked_at" IS NOT NULL) EXECUTE FUNCTION refuse_change();
