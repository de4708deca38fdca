ALTER TABLE "draft_links" ADD COLUMN     "done_by" TEXT;

CREATE UNLOGGED TABLE "draft_presence" (
    "link_id" UUID NOT NULL,
    "client_id" TEXT NOT NULL,
    "person_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "page" TEXT,
    "path" TEXT,
    "seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "draft_presence_pkey" PRIMARY KEY ("link_id","client_id")
);

ALTER TABLE "draft_presence" ADD CONSTRAINT "draft_presence_link_id_fkey" FOREIGN KEY ("link_id") REFERENCES "draft_links"("id") ON DELETE CASCADE ON UPDATE CASCADE;

