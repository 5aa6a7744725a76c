import { isNumber, spellingOf, type Value } from '../value/value';
import { shorten } from './excerpt';
import { isContainer, membersOf, sizeOf, stepTo, type Container, type Members } from './members';
import type { Cell } from './rows';
import { countWhile } from './sequence';

/** A container of fewer lines is counted again rather than remembered. */
const WORTH_REMEMBERING = 32;
const PREVIEW_LENGTH = 48;

const lineCounts = new WeakMap<Container, number>();
const layouts = new WeakMap<Container, Members & { starts: number[] }>();

/** A value and where it stands. */
export interface Placed {
  value: Value;
  depth: number;
  step?: string | number;
}

const hasLines = (value: Value): value is Container => isContainer(value) && sizeOf(value) > 0;
const bracketsOf = (container: Container): string => (Array.isArray(container) ? '[]' : '{}');

/** How many lines a value takes when it is pretty-printed. No recursion. */
export function countLines(root: Value): number {
  if (!hasLines(root)) return 1;
  const known = lineCounts.get(root);
  if (known) return known;
  const open = [{ container: root, values: root.values(), lines: 2 }];
  for (;;) {
    const frame = open.at(-1)!;
    const { done, value } = frame.values.next();
    if (done) {
      open.pop();
      if (frame.lines >= WORTH_REMEMBERING) lineCounts.set(frame.container, frame.lines);
      if (open.length === 0) return frame.lines;
      open.at(-1)!.lines += frame.lines;
    } else if (hasLines(value)) open.push({ container: value, values: value.values(), lines: 2 });
    else frame.lines++;
  }
}

/** One line of a pretty-printed value, found without making those before it. */
export function lineOf(root: Placed, line: number): Cell | undefined {
  let placed = root;
  while (line > 0) {
    const { value, depth } = placed;
    if (!hasLines(value)) return undefined;
    const layout = layoutOf(value);
    const { starts, values } = layout;
    if (line >= starts.at(-1)!)
      return line === starts.at(-1) ? bracket(placed, 'close') : undefined;
    const at = countWhile(starts.length, (child) => starts[child]! <= line) - 1;
    placed = { value: values[at]!, depth: depth + 1, step: stepTo(layout, at) };
    line -= starts[at]!;
  }
  return hasLines(placed.value) ? bracket(placed, 'open') : oneLine(placed);
}

export function bracket({ value, depth, step }: Placed, part: 'open' | 'close'): Cell {
  const [open, close] = bracketsOf(value as Container);
  if (part === 'close') return { depth, text: close!, kind: 'punctuation' };
  return { depth, label: labelOf(step), text: open!, kind: 'punctuation' };
}

/** A scalar, or the start of a container's content. */
export function oneLine({ value, depth, step }: Placed): Cell {
  const text = isContainer(value) ? previewOf(value) : shorten(textOf(value));
  return { depth, label: labelOf(step), text, kind: kindOf(value) };
}

/** A scalar in full. A container has only its brackets. */
export function textOf(value: Value): string {
  if (isContainer(value)) return [...bracketsOf(value)].join(hasLines(value) ? '…' : '');
  return isNumber(value) ? spellingOf(value) : JSON.stringify(value);
}

function kindOf(value: Value): Cell['kind'] {
  if (isContainer(value)) return 'punctuation';
  if (isNumber(value)) return 'number';
  return typeof value === 'string' ? 'string' : 'keyword';
}

function labelOf(step: Placed['step']): Cell['label'] {
  return typeof step === 'string' ? shorten(JSON.stringify(step)) : step;
}

function previewOf(container: Container): string {
  let text = '';
  for (const [step, value] of container.entries()) {
    text += `${text && ', '}${typeof step === 'string' ? `${labelOf(step)}: ` : ''}${textOf(value)}`;
    if (text.length > PREVIEW_LENGTH) break;
  }
  return [...bracketsOf(container)].join(shorten(text, PREVIEW_LENGTH));
}

/** `starts` has each child's first line, and then the closing bracket's. */
function layoutOf(container: Container): Members & { starts: number[] } {
  let layout = layouts.get(container);
  if (!layout) {
    layout = { ...membersOf(container), starts: [1] };
    for (const value of layout.values)
      layout.starts.push(layout.starts.at(-1)! + countLines(value));
    layouts.set(container, layout);
  }
  return layout;
}
