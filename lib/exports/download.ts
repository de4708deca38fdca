/** A file that is made as it is read. */
export interface Download {
  readonly name: string;
  readonly type: string;
  readonly size?: number;
  readonly content: AsyncIterable<Uint8Array>;
}
