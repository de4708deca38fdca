import pino from "pino";

/** Writes to standard error, which leaves standard output to what a command prints. */
export const logger = pino({ base: undefined, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
