import { expect, test } from 'vitest';
import { liveRecords } from '@/lib/capture/live-records';

test.each([
  ['json-lines', '1.0\n\noops é\n{"a":', '1.0\n"oops é"\n'],
  [
    'event-stream',
    ': hi\r\nid: 1\r\ndata: [1,\r\ndata:2]\r\n\r\ndata: [DONE]\n\ndata: 3\n',
    '{"id":"1","data":[1,2]}\n{"data":"[DONE]"}\n',
  ],
  ['json-seq', '\x1e{\n"a":1\n}\n\x1e[1,\n\x1e-0\n\x1e12', '{"a":1}\n"[1,"\n-0\n'],
  [
    'concatenated',
    '{"a":"}{\\""}[1,\n[2]] 1.0"é"{oops}{"cut":"sho\n{"b":-0}true{"c":',
    '{"a":"}{\\""}\n[1,[2]]\n1.0\n"é"\n"{oops}"\n"{\\"cut\\":\\"sho"\n{"b":-0}\ntrue\n',
  ],
])('gives the whole records of %s, wherever the bytes are cut', async (framing, text, expected) => {
  const body = new Blob([text]);
  for (let cut = 0; cut <= body.size; cut++) {
    let lines = '';
    for await (const part of liveRecords([body.slice(0, cut), body.slice(cut)], framing)) {
      lines += await part.text();
    }
    expect(lines).toBe(expected);
  }
});
