export const AUDIT_ACTIONS = {
  viewed: ["viewed", "compared"],
  exported: ["exported", "fileDownloaded", "personExported"],
  decided: ["awarded", "declined", "undecided", "released"],
  changed: [
    ...[
      "submitted",
      "resubmitted",
      "returned",
      "recalled",
      "withdrawn",
      "messaged",
      "markedAnswered",
      "noted",
    ],
    ...["assigned", "unassigned", "spread", "conflictDeclared", "conflictLifted"],
    ...["reviewFinished", "reviewReopened", "rubricSet"],
    ...["callCreated", "callUpdated", "callOpened", "callClosed", "formEdited", "extensionSet"],
    ...["funderSet", "mailSettled", "staffInvited", "invitationWithdrawn", "staffJoined", "staffChanged"],
    ...["erased", "personErased", "retentionSet"],
    ...["resetLinkMade", "tokenCreated", "tokenRevoked"],
  ],
} as const;

export type AuditKind = keyof typeof AUDIT_ACTIONS;
export type AuditAction = (typeof AUDIT_ACTIONS)[AuditKind][number];

export const AUDIT_KINDS = Object.keys(AUDIT_ACTIONS) as AuditKind[];
