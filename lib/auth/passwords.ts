import { fail, ok, type Result } from "../validation/result";

export const MIN_PASSWORD_LENGTH = 12;
export const MAX_PASSWORD_LENGTH = 128;

export function acceptablePassword(password: string): Result<string> {
  const fits = password.length >= MIN_PASSWORD_LENGTH && password.length <= MAX_PASSWORD_LENGTH;
  return fits
    ? ok(password)
    : fail("password_length", { min: MIN_PASSWORD_LENGTH, max: MAX_PASSWORD_LENGTH });
}
