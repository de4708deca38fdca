import { getApplication } from "./applications/get-application";
import { getRevision } from "./applications/get-revision";
import { listApplications } from "./applications/list-applications";
import { deleteDraft } from "./drafts/delete-draft";
import { getDraft } from "./drafts/get-draft";
import { getHome } from "./drafts/get-home";
import { getPulse } from "./drafts/get-pulse";
import { markChecked } from "./drafts/mark-checked";
import { markDone } from "./drafts/mark-done";
import { reportPresence } from "./drafts/report-presence";
import { saveDraft } from "./drafts/save-draft";
import { startDraft } from "./drafts/start-draft";
import { submitDraft } from "./drafts/submit-draft";
import { getHistory } from "./history/get-history";
import { restoreEntry } from "./history/restore-entry";
import { createLink } from "./sharing/create-link";
import { handOver } from "./sharing/hand-over";
import { listLinks } from "./sharing/list-links";
import { openLink } from "./sharing/open-link";
import { previewLink } from "./sharing/preview-link";
import { revokeLink } from "./sharing/revoke-link";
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
  deleteDraft,
  getPulse,
  reportPresence,
  markDone,

  createLink,
  listLinks,
  previewLink,
  openLink,
  revokeLink,
  handOver,

  getHistory,
  restoreEntry,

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
