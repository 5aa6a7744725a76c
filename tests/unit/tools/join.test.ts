import { expect, test } from 'vitest';
import { joinRecords } from '@/lib/tools/join/join';
import { JoinedText, MAX_JOINED_LENGTH, type TextPart } from '@/lib/tools/join/joined-text';
import { resemblesModelStream } from '@/lib/tools/join/model-signs';
import { cursorOf } from '../support/documents';

const linesOf = (records: unknown[]) =>
  records.map((record) => `${typeof record === 'string' ? record : JSON.stringify(record)}\n`);
const summaryOf = (parts: TextPart[]) => parts.map(({ kind, name, text }) => [name ?? kind, text]);

test("joins one path's strings, and passes over records that have none there", () => {
  const text = '{"a":[{"t":"x\\n\\ud83d"}]}\n{"a":[{"t":1}]}\n[]\n{"a":[{"t":"\\ude00"}]}\n';
  const parts = joinRecords(cursorOf(text), { path: ['a', 0, 't'], isList: false });
  expect(parts).toMatchObject([{ text: 'x\n😀', fragments: 2 }]);
});

test('takes an array as a list of records, or as one record', () => {
  expect(joinRecords(cursorOf('["a","b"]'), { path: [], isList: true })[0]!.text).toBe('ab');
  expect(joinRecords(cursorOf('["a","b"]'), { path: [1], isList: false })[0]!.text).toBe('b');
});

const delta = (delta: object, index = 0) => ({ choices: [{ index, delta }] });
const call = (index: number, rest: object, id?: string) =>
  delta({ tool_calls: [{ index, id, function: rest }] });
const block = (index: number, delta: object) => ({ type: 'content_block_delta', index, delta });
const said = (...parts: object[]) => ({ candidates: [{ content: { role: 'model', parts } }] });
const local = (rest: object) => ({ model: 'm', created_at: 'now', ...rest, done: false });

const STREAMS: Record<string, { records: unknown[]; parts: string[][] }> = {
  'OpenAI chat': {
    records: [
      delta({ role: 'assistant', content: null, reasoning_content: 'Hm' }),
      delta({ content: 'He' }),
      delta({ content: 'Other' }, 1),
      delta({ content: 'llo' }),
      call(0, { name: 'find', arguments: '' }, 'a'),
      call(1, { name: 'save', arguments: '[' }, 'b'),
      call(0, { arguments: '{"id":90071992' }),
      call(1, { name: 'save', arguments: ']' }, 'b'),
      call(0, { arguments: '54740993}' }),
      call(0, { name: 'find', arguments: '{}' }, 'c'),
      '"[DONE]"',
    ],
    parts: [
      ['reasoning', 'Hm'],
      ['answer', 'Hello'],
      ['answer', 'Other'],
      ['find', '{"id":9007199254740993}'],
      ['save', '[]'],
      ['find', '{}'],
    ],
  },
  'OpenAI responses': {
    records: [
      { type: 'response.output_item.added', item: { id: 'm', type: 'message' } },
      { type: 'response.output_text.delta', item_id: 'm', delta: 'He' },
      { type: 'response.audio.delta', item_id: 'm', delta: 'AAAA' },
      { type: 'response.output_text.delta', item_id: 'm', delta: 'llo' },
      { type: 'response.output_text.done', item_id: 'm', text: 'Hello' },
      { type: 'response.output_item.added', item: { id: 'f', name: 'find' } },
      { type: 'response.function_call_arguments.delta', item_id: 'f', delta: '{' },
      { type: 'response.function_call_arguments.delta', item_id: 'f', delta: '}' },
    ],
    parts: [
      ['answer', 'Hello'],
      ['find', '{}'],
    ],
  },
  Anthropic: {
    records: [
      block(0, { type: 'thinking_delta', thinking: 'Hm' }),
      block(1, { type: 'text_delta', text: 'He' }),
      block(1, { type: 'text_delta', text: 'llo' }),
      {
        type: 'content_block_start',
        index: 2,
        content_block: { id: 't', name: 'find', input: {} },
      },
      block(2, { type: 'input_json_delta', partial_json: '{"a"' }),
      block(2, { type: 'input_json_delta', partial_json: ':1.0}' }),
    ],
    parts: [
      ['reasoning', 'Hm'],
      ['answer', 'Hello'],
      ['find', '{"a":1.0}'],
    ],
  },
  Gemini: {
    records: [
      said({ text: 'Hm', thought: true }, { text: 'He' }),
      said({ text: 'llo' }, { functionCall: { name: 'find', args: { a: 1 } } }),
      '{"candidates":[{"content":{"parts":[{"functionCall":{"name":"find","args":{"a":1.0}}}]}}]}',
    ],
    parts: [
      ['reasoning', 'Hm'],
      ['answer', 'Hello'],
      ['find', '{"a":1}'],
      ['find', '{"a":1.0}'],
    ],
  },
  'Ollama generate': {
    records: [local({ response: 'He' }), local({ response: 'llo' })],
    parts: [['answer', 'Hello']],
  },
  'Ollama chat': {
    records: [
      local({ message: { role: 'assistant', content: '', thinking: 'Hm' } }),
      local({
        message: { content: 'Hi', tool_calls: [{ function: { name: 'f', arguments: {} } }] },
      }),
    ],
    parts: [
      ['reasoning', 'Hm'],
      ['answer', 'Hi'],
      ['f', '{}'],
    ],
  },
};

test.each(Object.entries(STREAMS))(
  'recognises and joins a stream of %s, bare or as events, wherever it is divided',
  (_, { records, parts }) => {
    const bare = linesOf(records);
    for (const lines of [bare, bare.map((line) => `{"data":${line.trim()}}\n`)]) {
      expect(resemblesModelStream(lines.join(''))).toBe(true);
      for (let cut = 1; cut <= lines.length; cut++) {
        const joined = new JoinedText();
        for (const run of [lines.slice(0, cut), lines.slice(cut)].filter(({ length }) => length)) {
          for (const part of joinRecords(cursorOf(run.join('')), { isList: false }))
            joined.add(part);
        }
        expect(summaryOf(joined.parts)).toEqual(parts);
      }
    }
  },
);

test.each([
  { question: 'Tea?', choices: [{ text: 'Yes' }] },
  { candidates: [{ name: 'Ana', votes: 3 }] },
  { created_at: 'now', message: 'Saved' },
  { log: JSON.stringify(delta({ content: 'a' })) },
])('does not take %j for a model', (record) => {
  expect(resemblesModelStream(linesOf([record, record]).join(''))).toBe(false);
});

test('is full once the text is past the limit', () => {
  const joined = new JoinedText();
  const part = { key: '', kind: 'field', fragments: 1 } as const;
  joined.add({ ...part, text: 'x'.repeat(MAX_JOINED_LENGTH) });
  expect(joined.isFull).toBe(false);
  joined.add({ ...part, text: 'x' });
  expect(joined.isFull).toBe(true);
});
