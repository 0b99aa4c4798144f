/** A certificate ends with a hash of itself, which shows an edit. It is not a signature. */
import { createHash } from 'node:crypto';

/** SHA-256 of each file, by its path. */
export type Hashes = Readonly<Record<string, string>>;

export const sha256 = (contents: string | Buffer): string =>
  createHash('sha256').update(contents).digest('hex');

export const seal = (document: { readonly files: Hashes }): string =>
  `${JSON.stringify({ ...document, seal: sha256(JSON.stringify(document)) }, null, 2)}\n`;

/** The hashes in a sealed document, unless it is something else or has been edited. */
export function unseal(text: string): Hashes | undefined {
  try {
    const document = JSON.parse(text) as { files: Hashes; seal?: string };
    delete document.seal;
    return seal(document) === text ? document.files : undefined;
  } catch {
    return undefined;
  }
}
