import { getApplication } from "./applications/get-application";
import { getRevision } from "./applications/get-revision";
import { listApplications } from "./applications/list-applications";
import { getDraft } from "./drafts/get-draft";
import { getHome } from "./drafts/get-home";
import { markChecked } from "./drafts/mark-checked";
import { saveDraft } from "./drafts/save-draft";
import { startDraft } from "./drafts/start-draft";
import { submitDraft } from "./drafts/submit-draft";
import { acceptInvitation } from "./staff/accept-invitation";
import { createApiToken } from "./staff/create-api-token";
import { getInvitation } from "./staff/get-invitation";
import { inviteStaff } from "./staff/invite-staff";
import { checkDrafts } from "./system/check-drafts";
import { checkHealth } from "./system/check-health";
import { seedSampleCall } from "./system/seed-sample-call";

/** The message types derive from these keys, so a message with no handler, or two, does not compile. */
export const USE_CASES = {
  getHome,
  startDraft,
  getDraft,
  saveDraft,
  markChecked,
  submitDraft,

  getApplication,
  getRevision,
  listApplications,

  inviteStaff,
  getInvitation,
  acceptInvitation,
  createApiToken,

  checkDrafts,
  checkHealth,
  seedSampleCall,
};
