import type { TextPart } from './joined-text';
import type { RecordValue } from './record-value';

type Shape = (chunk: RecordValue) => Iterable<TextPart>;

const SHAPES: Shape[] = [openAiChat, openAiResponses, anthropic, gemini, ollama];
/** What OpenAI's events `response.NAME.delta` add to. Audio and the like are left out. */
const RESPONSE_DELTAS: [name: RegExp, kind: TextPart['kind']][] = [
  [/^response\.(output_)?(text|refusal|audio_transcript)\.delta$/, 'answer'],
  [/^response\.reasoning(_summary)?_text\.delta$/, 'reasoning'],
  [/^response\.(\w+_call_arguments|custom_tool_call_input)\.delta$/, 'call'],
];

/** What one record adds to a model's answer. An event or a message has the chunk as its `data`. */
export function* modelFragments(record: RecordValue): Generator<TextPart> {
  const data = record.at('data');
  for (const shape of SHAPES) yield* shape(data.kind === 'object' ? data : record);
}

/** `place` tells one choice or call from another of the same kind. */
function* fragment(kind: TextPart['kind'], place: string, value: RecordValue): Generator<TextPart> {
  const { text } = value;
  if (text) yield { key: `${kind} ${place}`, kind, text, fragments: 1 };
}

/** Begins a call whose arguments follow in fragments. */
function* callStart(place: string, name: RecordValue, id: RecordValue): Generator<TextPart> {
  const call = { key: `call ${place}`, name: name.text, id: id.text };
  if (call.name) yield { ...call, kind: 'call', text: '', fragments: 0 };
}

/** A call whose arguments came as an object, which keeps its digits. */
function* wholeCall(name: RecordValue, args: RecordValue): Generator<TextPart> {
  const text = args.text ?? args.json ?? '';
  if (name.text)
    yield { key: 'call', kind: 'call', name: name.text, text, fragments: 1, isWhole: true };
}

function indexOf(value: RecordValue, position = 0): string {
  return value.at('index').json ?? String(position);
}

function* openAiChat(chunk: RecordValue): Generator<TextPart> {
  for (const [position, choice] of chunk.at('choices').items.entries()) {
    const place = indexOf(choice, position);
    const delta = choice.at('delta');
    const reasoning = delta.at('reasoning_content');
    yield* fragment('reasoning', place, reasoning.text ? reasoning : delta.at('reasoning'));
    for (const text of [delta.at('content'), delta.at('refusal'), choice.at('text')]) {
      yield* fragment('answer', place, text);
    }
    for (const [order, call] of delta.at('tool_calls').items.entries()) {
      yield* openAiCall(`${place} ${indexOf(call, order)}`, call.at('function'), call.at('id'));
    }
    yield* openAiCall(place, delta.at('function_call'), chunk.at('id'));
  }
}

function* openAiCall(place: string, called: RecordValue, id: RecordValue): Generator<TextPart> {
  yield* callStart(place, called.at('name'), id);
  yield* fragment('call', place, called.at('arguments'));
}

function* openAiResponses(chunk: RecordValue): Generator<TextPart> {
  const type = chunk.at('type').text ?? '';
  if (type === 'response.output_item.added') {
    const id = chunk.at('item', 'id');
    yield* callStart(id.text ?? '', chunk.at('item', 'name'), id);
  }
  const [, kind] = RESPONSE_DELTAS.find(([name]) => name.test(type)) ?? [];
  if (kind) yield* fragment(kind, chunk.at('item_id').text ?? '', chunk.at('delta'));
}

function* anthropic(chunk: RecordValue): Generator<TextPart> {
  const type = chunk.at('type').text;
  if (type === 'content_block_start') {
    const block = chunk.at('content_block');
    yield* callStart(indexOf(chunk), block.at('name'), block.at('id'));
    yield* fragment('answer', '0', block.at('text'));
  } else if (type === 'content_block_delta') {
    yield* fragment('reasoning', '0', chunk.at('delta', 'thinking'));
    yield* fragment('answer', '0', chunk.at('delta', 'text'));
    yield* fragment('call', indexOf(chunk), chunk.at('delta', 'partial_json'));
  }
}

function* gemini(chunk: RecordValue): Generator<TextPart> {
  for (const [position, candidate] of chunk.at('candidates').items.entries()) {
    for (const part of candidate.at('content', 'parts').items) {
      const kind = part.at('thought').json === 'true' ? 'reasoning' : 'answer';
      yield* fragment(kind, indexOf(candidate, position), part.at('text'));
      yield* wholeCall(part.at('functionCall', 'name'), part.at('functionCall', 'args'));
    }
  }
}

function* ollama(chunk: RecordValue): Generator<TextPart> {
  if (chunk.at('done').kind !== 'boolean') return;
  const message = chunk.at('message');
  for (const holder of [chunk, message]) yield* fragment('reasoning', '0', holder.at('thinking'));
  yield* fragment('answer', '0', chunk.at('response'));
  yield* fragment('answer', '0', message.at('content'));
  for (const call of message.at('tool_calls').items) {
    yield* wholeCall(call.at('function', 'name'), call.at('function', 'arguments'));
  }
}
