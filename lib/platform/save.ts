/** Long enough for the user to answer a "Save as" dialog. */
const URL_LIFETIME_MS = 600_000;

export async function saveFile(contents: Blob, name: string): Promise<void> {
  // With no type of its own, Chrome would guess one and might change the name's extension.
  const url = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MS);
}
