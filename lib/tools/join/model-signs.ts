/** How far into a document a model's answer is looked for. */
export const SIGNS_WITHIN_BYTES = 262_144;

/** Members that only a model's stream has. A quote inside a string is escaped, and never fits. */
const SIGNS = [
  // OpenAI's Chat Completions and Completions, and the many APIs that copy them.
  /"choices":\s*\[\s*\{[^[\]]{0,300}"delta":\s*\{|"object":\s*"text_completion"/,
  // OpenAI's Responses and Realtime, and Anthropic's Messages.
  /"type":\s*"(response\.(created|\w+\.delta)|message_start|content_block_(start|delta))"/,
  // Gemini.
  /"candidates":\s*\[\s*\{[^[\]]{0,300}"parts":\s*\[/,
  // Ollama.
  /"(model|created_at)":\s*"[^"]*",\s*"(response|message)":[^]{0,2000}"done":\s*(true|false)/,
];

/** A quick look at the start of a document, which needs neither a worker nor whole records. */
export function resemblesModelStream(start: string): boolean {
  return SIGNS.some((sign) => sign.test(start));
}
