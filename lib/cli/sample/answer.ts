import { setTimeout as delay } from 'node:timers/promises';

const ANSWER = `## Tonight's plan

The Moon sets early, so start with the **faint** targets:

1. *Orion Nebula*, in \`Hα\`, for 240 s
2. *Crab Nebula*, in \`r\`, for 180 s
3. *Pleiades*, until the cloud comes

I will book the first one.`;
const CALL = { index: 0, id: 'call_1', type: 'function', function: { name: 'book_telescope' } };
const ARGUMENTS = '{"observatory":9007199254740993,"target":"Orion Nebula","exposure_s":240.0}';
const PAUSE_MS = 60;

/** A made-up answer and tool call, streamed in fragments as a language model's API sends them. */
export async function* streamedAnswer(): AsyncIterable<string> {
  const deltas = [
    { role: 'assistant', content: '' },
    ...fragmentsOf(ANSWER).map((content) => ({ content })),
    { tool_calls: [CALL] },
    ...fragmentsOf(ARGUMENTS).map((part) => ({
      tool_calls: [{ index: 0, function: { arguments: part } }],
    })),
  ];
  for (const delta of deltas) {
    const chunk = { object: 'chat.completion.chunk', choices: [{ index: 0, delta }] };
    yield `data: ${JSON.stringify(chunk)}\n\n`;
    await delay(PAUSE_MS);
  }
  yield 'data: [DONE]\n\n';
}

function fragmentsOf(text: string): string[] {
  return text.match(/.{1,5}/gsu) ?? [];
}
