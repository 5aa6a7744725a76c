const SAMPLES = 64;
const SAMPLE_BYTES = 4096;
const DIGEST_BYTES = 32;
const SLICE_BYTES = 1024 * 1024;

/** What tells one version of a file from another, without reading all of it. */
export interface FileIdentity {
  size: number;
  modified: number;
  sample: string;
}

/** Rejects if the file can no longer be read, as after it has changed. */
export async function identityOf(file: File): Promise<FileIdentity> {
  const digest = await crypto.subtle.digest('SHA-256', await sampleOf(file).arrayBuffer());
  return { size: file.size, modified: file.lastModified, sample: base64Of(digest) };
}

export function isSameVersion(first: FileIdentity, second: FileIdentity): boolean {
  return (
    first.size === second.size &&
    first.modified === second.modified &&
    first.sample === second.sample
  );
}

/** SHA-256, chained over slices that pass through one buffer, each after the digest so far. */
export async function digestOf(blob: Blob): Promise<string> {
  const reader = blob.stream().getReader({ mode: 'byob' });
  let link = new Uint8Array(DIGEST_BYTES + SLICE_BYTES);
  let filled = DIGEST_BYTES;
  while (true) {
    const { value, done } = await reader.read(link.subarray(filled));
    link = new Uint8Array(value!.buffer);
    filled += value!.length;
    if (!done && filled < link.length) continue;
    const digest = await crypto.subtle.digest('SHA-256', link.subarray(0, filled));
    if (done) return base64Of(digest);
    link.set(new Uint8Array(digest));
    filled = DIGEST_BYTES;
  }
}

function base64Of(digest: ArrayBuffer): string {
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
