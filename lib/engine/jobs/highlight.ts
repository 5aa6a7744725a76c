import { createHighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';

/** A stretch of the text, in bytes, and which of the tree's colours it takes. */
export interface Run {
  start: number;
  end: number;
  tone: string;
}

const GRAMMARS = {
  html: () => import('shiki/langs/html.mjs'),
  xml: () => import('shiki/langs/xml.mjs'),
  typescript: () => import('shiki/langs/typescript.mjs'),
  json: () => import('shiki/langs/json.mjs'),
  python: () => import('shiki/langs/python.mjs'),
  go: () => import('shiki/langs/go.mjs'),
  rust: () => import('shiki/langs/rust.mjs'),
  java: () => import('shiki/langs/java.mjs'),
  csharp: () => import('shiki/langs/csharp.mjs'),
  kotlin: () => import('shiki/langs/kotlin.mjs'),
  swift: () => import('shiki/langs/swift.mjs'),
};
type Grammar = keyof typeof GRAMMARS;

const SCOPES = {
  keyword: ['entity.name.tag', 'keyword', 'storage', 'constant.language'],
  number: ['entity.other.attribute-name', 'constant.numeric', 'constant.character'],
  string: ['string'],
  key: ['support.type.property-name', 'entity.name.function', 'entity.name.type', 'support.type'],
  punctuation: ['comment', 'punctuation.definition.tag'],
};
/** A minified script would cost more time than all the rest. */
const LONGEST_LINE = 4000;

/** The theme's "colours" are the names of tones, so the user's own theme applies. */
export async function run({ text, format }: { text: Blob; format: Grammar }): Promise<Run[]> {
  const settings = Object.entries(SCOPES).map(([tone, scope]) => ({
    scope,
    settings: { foreground: tone },
  }));
  const shiki = await createHighlighterCore({
    themes: [{ name: 'tones', fg: 'plain', bg: 'plain', settings }],
    langs: [GRAMMARS[format]()],
    engine: createJavaScriptRegexEngine(),
  });
  const source = await text.text();
  const lines = shiki.codeToTokensBase(source, {
    lang: format,
    theme: 'tones',
    tokenizeMaxLineLength: LONGEST_LINE,
    tokenizeTimeLimit: 0,
  });

  const encoder = new TextEncoder();
  const runs: Run[] = [];
  let units = 0;
  let end = 0;
  for (const { offset, content, color: tone = '' } of lines.flat()) {
    const start = end + encoder.encode(source.slice(units, offset)).length;
    end = start + encoder.encode(content).length;
    units = offset + content.length;
    if (tone in SCOPES) runs.push({ start, end, tone });
  }
  return runs;
}
