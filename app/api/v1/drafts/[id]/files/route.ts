import { endpoint } from "@/app/_http/endpoint";
import { bodyOf, claimsMoreThan } from "@/app/_http/read-body";
import { receiveFile } from "@/app/_http/receive-file";
import { json } from "@/app/_http/refusals";
import * as given from "@/app/api/v1/_schemas/replies";
import * as sent from "@/app/api/v1/_schemas/requests";
import { MAX_FILE_MEGABYTES } from "@/lib/domain/draft/files";
import { fail, map } from "@/lib/validation/result";

export const POST = endpoint(
  { summary: "Attach a file", who: "editor", query: sent.newFile, file: true, replies: { 201: given.file } },
  async ({ request, params, query, actor }) =>
    claimsMoreThan(request, MAX_FILE_MEGABYTES)
      ? fail("file_too_large", { limit: MAX_FILE_MEGABYTES })
      : map(await receiveFile({ draftId: params.id, ...query }, bodyOf(request), actor), (file) =>
          json(file, 201),
        ),
);
