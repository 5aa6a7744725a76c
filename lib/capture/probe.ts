import type { Problem } from '../document/problem';
import { openDocument } from '../engine/connect';
import { TextToBytes } from './encoder';

const PROBE_LENGTH = 2 ** 16;

/** Whether the engine finds no problem in the first stretch of a text. The page is only read. */
export async function beginsAsJson(source: Element): Promise<boolean> {
  let text = '';
  for (let node = source.firstChild; node && text.length <= PROBE_LENGTH; node = node.nextSibling) {
    if (node instanceof Text) text += node.substringData(0, PROBE_LENGTH + 1);
  }
  const whole = document.readyState !== 'loading' && text.length <= PROBE_LENGTH;
  const stretch = new Blob([new TextToBytes().encode(text, whole)]);

  const client = openDocument();
  client.append(stretch);
  if (whole) client.finish();
  return new Promise<boolean>((resolve) => {
    client.subscribe(({ problem, failure, complete, bytes }) => {
      if (problem || failure !== undefined) resolve(problem ? isHarmless(problem, stretch) : false);
      else if (whole ? complete : bytes >= stretch.size) resolve(true);
    });
  }).finally(() => client.close());
}

/** The text is too deep to index, or is objects with nothing between them, as streams send them. */
async function isHarmless({ code, offset }: Problem, text: Blob): Promise<boolean> {
  if (code !== 'trailing-content') return code === 'too-deep';
  return /^\{\s*("|$)/.test(await text.slice(offset).text());
}
