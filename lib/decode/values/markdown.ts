import { decodeHTMLStrict } from 'entities/decode';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { scanValue } from '../scan-value';

/** Text, or an element. Tags come from this file alone, never from the source. */
export type MarkdownNode = string | MarkdownElement;

export interface MarkdownElement {
  tag: string;
  children: MarkdownNode[];
  href?: string;
  start?: number;
  /** Of a heading, as its source has it: from 1 to 6. */
  depth?: number;
  /** A code block that holds JSON. */
  isJson?: boolean;
}

const JSON_LANGUAGE = /^(?:json[c5l]?|(?:nd|geo)json|json-?ld)\b/i;
/** Site generators read settings from the top of a page. As Markdown, they would be a heading. */
const FRONT_MATTER = /^---\r?\n(?=[\w-]+:)([^]*?)\r?\n---(?:\r?\n|$)/;

function element(tag: string, children: MarkdownNode[] = []): MarkdownElement {
  return { tag, children };
}

function link(address: string, children: MarkdownNode[]): MarkdownNode {
  const href = decodeHTMLStrict(address);
  const isWeb = /^https?:\/\//i.test(href) && URL.canParse(href);
  return isWeb ? { tag: 'a', href, children } : element('span', children);
}

function table({ header, rows }: Tokens.Table): MarkdownNode {
  const row = (tag: string, cells: Tokens.TableCell[]): MarkdownNode =>
    element(
      'tr',
      cells.map((cell) => element(tag, nodesOf(cell.tokens))),
    );
  return element('table', [
    element('thead', [row('th', header)]),
    element(
      'tbody',
      rows.map((cells) => row('td', cells)),
    ),
  ]);
}

function holdsJson({ lang, text }: Tokens.Code): boolean {
  if (lang) return JSON_LANGUAGE.test(lang);
  const source = text.trim();
  const { valid, end } = scanValue(source, 0);
  return valid && end === source.length && /^[[{]/.test(source);
}

function nodeOf(token: MarkedToken): MarkdownNode {
  switch (token.type) {
    case 'heading':
      // The dialog's title is the second level.
      return {
        ...element(`h${Math.min(token.depth + 2, 6)}`, nodesOf(token.tokens)),
        depth: token.depth,
      };
    case 'paragraph':
      return element('p', nodesOf(token.tokens));
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return element(token.type, nodesOf(token.tokens));
    case 'list':
      return {
        tag: token.ordered ? 'ol' : 'ul',
        children: nodesOf(token.items),
        start: token.start === '' ? undefined : token.start,
      };
    case 'list_item':
      return element('li', nodesOf(token.tokens));
    case 'checkbox':
      return token.checked ? '☑ ' : '☐ ';
    case 'code':
      return { ...element('pre', [token.text]), ...(holdsJson(token) && { isJson: true }) };
    case 'codespan':
      return element('code', [token.text]);
    case 'link':
      return link(token.href, nodesOf(token.tokens));
    case 'image':
      return link(token.href, [token.text || token.href]);
    case 'table':
      return table(token);
    case 'br':
    case 'hr':
      return element(token.type);
    case 'text':
      return token.tokens ? element('span', nodesOf(token.tokens)) : decodeHTMLStrict(token.text);
    case 'escape':
      return token.text;
    case 'html':
      return element(token.block ? 'pre' : 'code', [token.raw]);
    default:
      return '';
  }
}

function nodesOf(tokens: Token[]): MarkdownNode[] {
  return tokens.map((token) => nodeOf(token as MarkedToken));
}

/** GitHub's Markdown. HTML stays source text, and an image becomes a link to it. */
export function readMarkdown(text: string): MarkdownNode[] {
  const [skipped = '', frontMatter] = FRONT_MATTER.exec(text) ?? [];
  const blocks = nodesOf(new Lexer().lex(text.slice(skipped.length)));
  return frontMatter ? [element('pre', [frontMatter]), ...blocks] : blocks;
}
