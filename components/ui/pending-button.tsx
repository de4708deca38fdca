"use client";

import type { ButtonHTMLAttributes, ReactNode } from "react";
import { useFormStatus } from "react-dom";

/** A submit button that cannot be pressed again while its form's action runs. */
export function PendingButton(attributes: ButtonHTMLAttributes<HTMLButtonElement>): ReactNode {
  return <button {...attributes} disabled={useFormStatus().pending} />;
}
