import type { MarkdownNode } from '@/lib/decode/values/markdown';
import { outlineOf, type OutlineEntry } from '@/lib/decode/values/markdown-outline';
import { JobRun } from '@/components/ui/job-run.svelte';

/** In bytes. Every element of the page is kept in the DOM. */
export const PAGE_LIMIT = 2_000_000;
/** So many blocks are drawn in one turn, which keeps a long page from stalling the tab. */
const BLOCKS_A_TURN = 300;

/** A heading and the blocks up to the next one. A long run of blocks is several sections. */
interface Section {
  /** The place of its first block in the page. */
  start: number;
  blocks: MarkdownNode[];
}

/** A Markdown file, parsed by a job and drawn from the top. */
export class MarkdownPage {
  readonly run = new JobRun();
  outline = $state.raw<OutlineEntry[]>([]);
  isTooLarge = $state(false);

  #sections = $state.raw<Section[]>([]);
  /** The sections that start before this block are drawn. */
  #drawnUpTo = $state(0);
  #timer: ReturnType<typeof setTimeout> | undefined;

  get sections(): Section[] {
    return this.#sections.filter(({ start }) => start < this.#drawnUpTo);
  }

  /** The last text stays on show until this one has been parsed. */
  async load(source: Blob): Promise<void> {
    this.run.reset();
    this.isTooLarge = source.size > PAGE_LIMIT;
    const blocks = this.isTooLarge ? [] : await this.run.start('markdown', { source });
    if (!blocks) return;
    this.outline = outlineOf(blocks);
    this.#sections = sectionsOf(blocks, this.outline);
    this.drawFrom(this.#drawnUpTo);
  }

  /** Draws the page up to a little past a block at once, and the rest turn by turn. */
  drawFrom(block: number): void {
    clearTimeout(this.#timer);
    this.#drawnUpTo = Math.max(this.#drawnUpTo, block + BLOCKS_A_TURN);
    const isDrawn = this.#drawnUpTo > (this.#sections.at(-1)?.start ?? 0);
    if (!isDrawn) this.#timer = setTimeout(() => this.drawFrom(this.#drawnUpTo));
  }

  close(): void {
    clearTimeout(this.#timer);
    this.run.reset();
  }
}

function sectionsOf(blocks: MarkdownNode[], outline: OutlineEntry[]): Section[] {
  const headings = new Set(outline.map(({ block }) => block));
  const sections: Section[] = [];
  for (const [start, block] of blocks.entries()) {
    const last = sections.at(-1);
    if (last && !headings.has(start) && last.blocks.length < BLOCKS_A_TURN) last.blocks.push(block);
    else sections.push({ start, blocks: [block] });
  }
  return sections;
}
