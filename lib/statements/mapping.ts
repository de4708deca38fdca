import { fail, type ProblemArgs } from "../validation/result";
import { Unreadable } from "./limits";

export const SETTINGS = [
  ...["encoding", "table", "date", "dateOrder", "amount", "moneyOut", "moneyIn", "indicator"],
  ...["decimal", "positive", "unsigned", "signs", "description"],
] as const;

export type SettingId = (typeof SETTINGS)[number];

/** What the person has answered or corrected. */
export type Choices = { readonly [Id in SettingId]?: string };

export interface Option {
  readonly value: string;
  /** For its words. */
  readonly args: ProblemArgs;
}

export interface Setting {
  readonly id: SettingId;
  readonly value: string;
  readonly options: readonly Option[];
  /** Present if the file cannot settle it: an example from the file, for the question. */
  readonly doubt: ProblemArgs | undefined;
  readonly chosen: boolean;
}

export const optionsOf = (...values: string[]): Option[] => values.map((value) => ({ value, args: {} }));

/** For `positive`: "in" takes the signs as they stand, and "out" reverses them. */
export function directionOptions(meanings: readonly [string, string] = ["asWritten", "reversed"]): Option[] {
  return meanings.map((means, at) => ({ value: at === 0 ? "in" : "out", args: { means } }));
}

/** Every decision about how to read a file goes through here, so that each can be shown, asked and overruled. */
export class Mapping {
  readonly settings: Setting[] = [];

  constructor(readonly choices: Choices) {}

  decide(id: SettingId, guess: string, options: readonly Option[], doubt?: ProblemArgs | false): string {
    const choice = this.choices[id];
    if (choice !== undefined && !options.some(({ value }) => value === choice))
      throw new Unreadable(
        fail("statement_choice", { options: options.map(({ value }) => value).join(", ") }, id),
      );
    const value = choice ?? guess;
    this.settings.push({ id, value, options, doubt: doubt || undefined, chosen: choice !== undefined });
    return value;
  }
}
