import { expect, test } from 'vitest';
import { LiveRecords } from '../../../lib/capture/live-records';

test.each([
  ['lines', '1.0\n\noops\n{"a":', '1.0\n"oops"\n'],
  ['events', ': hi\nid: 1\ndata: [1,\ndata:2]\n\ndata: [DONE]\n\ndata: 3\n', '[1, 2]\n"[DONE]"\n'],
  ['sequence', '\x1e{\n"a":1\n}\n\x1e[1,\n\x1e-0\n\x1e12', '{ "a":1 }\n"[1,"\n-0\n'],
])('gives the whole records of %s, wherever the text is cut', (framing, text, expected) => {
  for (let cut = 0; cut <= text.length; cut++) {
    const records = new LiveRecords(framing);
    expect(records.read(text.slice(0, cut)) + records.read(text.slice(cut))).toBe(expected);
  }
});
