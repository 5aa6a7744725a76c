const SAMPLES = 64;
const SAMPLE_BYTES = 4096;
const SLICE_BYTES = 1024 * 1024;

/** What tells one version of a file from another, without reading all of it. */
export interface FileIdentity {
  size: number;
  modified: number;
  sample: string;
}

/** Rejects if the file can no longer be read, as after it has changed. */
export async function identityOf(file: File): Promise<FileIdentity> {
  return { size: file.size, modified: file.lastModified, sample: await digestOf(sampleOf(file)) };
}

export function isSameVersion(first: FileIdentity, second: FileIdentity): boolean {
  return (
    first.size === second.size &&
    first.modified === second.modified &&
    first.sample === second.sample
  );
}

/** SHA-256, chained over slices so that no large buffer is needed. */
export async function digestOf(blob: Blob): Promise<string> {
  let digest = new ArrayBuffer(0);
  for (let at = 0; at < blob.size; at += SLICE_BYTES) {
    const link = new Blob([digest, blob.slice(at, at + SLICE_BYTES)]);
    digest = await crypto.subtle.digest('SHA-256', await link.arrayBuffer());
  }
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

/** Evenly spread pieces, the first and the last bytes among them. */
function sampleOf(file: Blob): Blob {
  if (file.size <= SAMPLES * SAMPLE_BYTES) return file;
  const pieces = Array.from({ length: SAMPLES }, (_, piece) => {
    const start = Math.round((piece * (file.size - SAMPLE_BYTES)) / (SAMPLES - 1));
    return file.slice(start, start + SAMPLE_BYTES);
  });
  return new Blob(pieces);
}
