import { combine, type Result } from "../../validation/result";
import { at } from "../../validation/validator";
import type { DraftApplication } from "../draft/draft-application";
import { line, optionalLine } from "./rules";

export interface EducationalInformation {
  readonly title: string | null;
  readonly university: string;
  readonly degree: string;
}

export const EducationalInformation = {
  fromDraft(draft: DraftApplication): Result<EducationalInformation> {
    return combine({
      title: at("title", optionalLine(draft.title)),
      university: at("university", line(draft.university)),
      degree: at("degree", line(draft.degree)),
    });
  },
};
