import { readMarkdown, type MarkdownNode } from '../../decode/values/markdown';

export async function run({ source }: { source: Blob }): Promise<MarkdownNode[]> {
  return readMarkdown(await source.text());
}
