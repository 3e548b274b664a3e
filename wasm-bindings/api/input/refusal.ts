/** Why a file is not read. The message follows the file's name. */
export class Refusal extends Error {}

export type Compression = "gzip" | "xz" | "bzip2";

export const damaged = (type: Compression): Refusal => new Refusal(`the ${type} data is damaged or cut short`);

export const followedByOtherData = (type: Compression): Refusal =>
  new Refusal(`the ${type} data is followed by something that is not ${type}`);

export const unsupportedXz = (what: string): Refusal =>
  new Refusal(`this xz file uses ${what}, which Circlet does not read; unpack it first`);
