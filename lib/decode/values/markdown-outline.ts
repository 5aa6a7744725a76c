import type { MarkdownNode } from './markdown';

export interface OutlineEntry {
  /** The place of the heading among the blocks. */
  block: number;
  depth: number;
  text: string;
}

export function outlineOf(blocks: MarkdownNode[]): OutlineEntry[] {
  return blocks.flatMap((node, block) => {
    if (typeof node === 'string' || !node.depth) return [];
    const text = textOf(node).trim();
    return text === '' ? [] : [{ block, depth: node.depth, text }];
  });
}

export function textOf(node: MarkdownNode): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}
