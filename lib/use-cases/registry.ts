import { requestCode } from "./applicants/request-code";
import { signOutApplicant } from "./applicants/sign-out-applicant";
import { verifyCode } from "./applicants/verify-code";
import { getApplication } from "./applications/get-application";
import { getRevision } from "./applications/get-revision";
import { listApplications } from "./applications/list-applications";
import { copyCall } from "./calls/copy-call";
import { createCall } from "./calls/create-call";
import { editCallForm } from "./calls/edit-call-form";
import { getCall } from "./calls/get-call";
import { getDashboard } from "./calls/get-dashboard";
import { grantExtension } from "./calls/grant-extension";
import { listCalls } from "./calls/list-calls";
import { manageCall } from "./calls/manage-call";
import { previewCall } from "./calls/preview-call";
import { setCallOpen } from "./calls/set-call-open";
import { updateCall } from "./calls/update-call";
import { deleteDraft } from "./drafts/delete-draft";
import { getDraft } from "./drafts/get-draft";
import { getHome } from "./drafts/get-home";
import { getPulse } from "./drafts/get-pulse";
import { markChecked } from "./drafts/mark-checked";
import { markDone } from "./drafts/mark-done";
import { noteFailedSubmit } from "./drafts/note-failed-submit";
import { reportPresence } from "./drafts/report-presence";
import { saveDraft } from "./drafts/save-draft";
import { startDraft } from "./drafts/start-draft";
import { submitDraft } from "./drafts/submit-draft";
import { getFunder } from "./funder/get-funder";
import { getLogo } from "./funder/get-logo";
import { listUnsentMail } from "./funder/list-unsent-mail";
import { setFunder } from "./funder/set-funder";
import { settleMail } from "./funder/settle-mail";
import { getHistory } from "./history/get-history";
import { restoreEntry } from "./history/restore-entry";
import { createLink } from "./sharing/create-link";
import { handOver } from "./sharing/hand-over";
import { listLinks } from "./sharing/list-links";
import { openLink } from "./sharing/open-link";
import { previewLink } from "./sharing/preview-link";
import { revokeLink } from "./sharing/revoke-link";
import { acceptInvitation } from "./staff/accept-invitation";
import { changeStaff } from "./staff/change-staff";
import { createApiToken } from "./staff/create-api-token";
import { createOwnToken } from "./staff/create-own-token";
import { getAccount } from "./staff/get-account";
import { getInvitation } from "./staff/get-invitation";
import { getPasswordReset } from "./staff/get-password-reset";
import { inviteByMail } from "./staff/invite-by-mail";
import { inviteStaff } from "./staff/invite-staff";
import { listStaff } from "./staff/list-staff";
import { makeResetLink } from "./staff/make-reset-link";
import { requestPasswordReset } from "./staff/request-password-reset";
import { resetPassword } from "./staff/reset-password";
import { revokeApiToken } from "./staff/revoke-api-token";
import { withdrawInvitation } from "./staff/withdraw-invitation";
import { checkDrafts } from "./system/check-drafts";
import { checkHealth } from "./system/check-health";
import { seedSampleCall } from "./system/seed-sample-call";
import { sendReminders } from "./system/send-reminders";
import { sweepExpired } from "./system/sweep-expired";

/** The message types derive from these keys, so a message with no handler, or two, does not compile. */
export const USE_CASES = {
  requestCode,
  signOutApplicant,
  verifyCode,

  getApplication,
  getRevision,
  listApplications,

  copyCall,
  createCall,
  editCallForm,
  getCall,
  getDashboard,
  grantExtension,
  listCalls,
  manageCall,
  previewCall,
  setCallOpen,
  updateCall,

  deleteDraft,
  getDraft,
  getHome,
  getPulse,
  markChecked,
  markDone,
  noteFailedSubmit,
  reportPresence,
  saveDraft,
  startDraft,
  submitDraft,

  getFunder,
  getLogo,
  listUnsentMail,
  setFunder,
  settleMail,

  getHistory,
  restoreEntry,

  createLink,
  handOver,
  listLinks,
  openLink,
  previewLink,
  revokeLink,

  acceptInvitation,
  changeStaff,
  createApiToken,
  createOwnToken,
  getAccount,
  getInvitation,
  getPasswordReset,
  inviteByMail,
  inviteStaff,
  listStaff,
  makeResetLink,
  requestPasswordReset,
  resetPassword,
  revokeApiToken,
  withdrawInvitation,

  checkDrafts,
  checkHealth,
  seedSampleCall,
  sendReminders,
  sweepExpired,
};
