import { expect, test } from 'vitest';
import { decode } from '@/lib/decode/pipeline';
import { wasm } from '../support/documents';

async function read(text, given = { fileName: 'people.csv' }) {
  const result = await decode(new TextEncoder().encode(text), given, wasm);
  return {
    ...result,
    json: result.json && Buffer.concat(result.json).toString().replaceAll('\n', ''),
  };
}

const PEOPLE = '[{"name":"Zoë","size":"1,5"},{"name":"Al","size":"2"}]';

test.each([
  ['quoted cells', 'name,size\nZoë,"1,5"\n"Al","2"'],
  ['semicolons with decimal commas', 'name;size\nZoë;1,5\nAl;2\n'],
  ['tabs', 'name\tsize\nZoë\t1,5\nAl\t2\n'],
  ['a sep= line', 'sep=:\r\nname:size\r\nZoë:1,5\r\nAl:2\r\n'],
  ['a byte order mark and CRLF', '\ufeffname,"size"\r\nZoë,"1,5"\r\nAl,2\r\n'],
  ['mixed line endings', 'name;size\r\nZoë;1,5\nAl;2\r\n'],
  ['CR line endings', 'name;size\rZoë;1,5\rAl;2\r'],
  ['a space after each separator', 'name, size\nZoë, "1,5"\nAl, 2\n'],
  ['a separator after each row', 'name;size;\nZoë;1,5;\nAl;2;\n'],
  ['a Markdown fence', '```csv\nname;size\nZoë;1,5\nAl;2\n```\n'],
  ['empty rows', '\n;\nname;size\n\nZoë;1,5\n;\n \nAl;2\n\n\n'],
])('reads %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ json: PEOPLE, findings: [] });
});

test.each(['Staff\n', 'Staff;\n', 'Staff;\n;\n'])(
  'reports the title %j and leaves it out',
  async (title) => {
    expect(await read(`${title}name;size\nZoë;1,5\nAl;2\n`)).toMatchObject({
      json: PEOPLE,
      findings: [{ code: 'table-title', start: 0, values: { title: 'Staff' } }],
    });
  },
);

test('keeps a quoted cell whole where only the other separators have a space', async () => {
  expect((await read('id, name, size\n1, Al, 2\n2,"Bo, Jr", 3\n')).json).toBe(
    '[{"id":"1"," name":" Al"," size":" 2"},{"id":"2"," name":"Bo, Jr"," size":" 3"}]',
  );
});

test('keeps line breaks and doubled quotes inside a cell', async () => {
  expect((await read('a,b\r\n"x\r\ny","say ""hi"""\r\n')).json).toBe(
    '[{"a":"x\\r\\ny","b":"say \\"hi\\""}]',
  );
});

test('keeps columns in order, whatever they are called', async () => {
  expect((await read('b,2024,1,__proto__\nw,x,y,z')).json).toBe(
    '[{"b":"w","2024":"x","1":"y","__proto__":"z"}]',
  );
});

test('gives repeated and unnamed columns keys that no other column has', async () => {
  expect(await read('a,a,,a_2\n1,2,3,4')).toMatchObject({
    json: '[{"a":"1","a_3":"2","column_3":"3","a_2":"4"}]',
    findings: [{ values: { column: 2, name: 'a_3' } }, { values: { column: 3, name: 'column_3' } }],
  });
});

test('keeps every cell of ragged rows, and marks the rows by their bytes', async () => {
  expect(await read('é,b\n1\n1,2,3\n1,2\n')).toMatchObject({
    json: '[{"é":"1"},{"é":"1","b":"2","column_3":"3"},{"é":"1","b":"2"}]',
    findings: [
      { code: 'table-short-row', start: 5, end: 6 },
      { code: 'table-long-row', start: 7, end: 12 },
    ],
  });
});

test.each([
  ['a header over short rows', 'a,b,c\n1\n2\n', '[{"a":"1"},{"a":"2"}]'],
  ['a header over long rows', 'a,b\nx,y,z\n', '[{"a":"x","b":"y","column_3":"z"}]'],
  [
    'one column with a stray separator',
    'note\nx\ny;z\nw\n',
    '[{"note":"x"},{"note":"y;z"},{"note":"w"}]',
  ],
  ['a header alone', 'a,b\n', '[]'],
])('does not take %s for a title', async (_, text, json) => {
  expect((await read(text)).json).toBe(json);
});

test.each(['é,b\n1,"x\n2,y\n', 'é,b\n1,"x\n2,"y"\n'])(
  'names the unclosed quote in %j',
  async (text) => {
    expect(await read(text, { format: 'csv' })).toMatchObject({
      json: undefined,
      findings: [{ code: 'table-unclosed-quote', start: 7 }],
    });
  },
);

test('reads quotes as characters in TSV that does not use them to enclose cells', async () => {
  expect(await read('a\tb\n"x" y\t1\nz\t2\n', { fileName: 'dump.tsv' })).toMatchObject({
    json: '[{"a":"\\"x\\" y","b":"1"},{"a":"z","b":"2"}]',
    findings: [{ code: 'table-plain-quotes', start: 4 }],
  });
});

test('types only plain numbers and booleans, as they are spelled', async () => {
  const kept = ['007', '+1', '1e5', '12345678901234567890', '1.', '.5', '0x1F', ' 1', 'null'];
  const { json } = await read(['v', '1.50', '-3', 'TRUE', ...kept].join('\n'), {
    format: 'csv',
    typeCells: true,
  });
  const values = ['1.50', '-3', 'true', ...kept.map((cell) => `"${cell}"`)];
  expect(json).toBe(`[${values.map((value) => `{"v":${value}}`).join(',')}]`);
});

test('reads a long table whose cells span lines', async () => {
  const records = Array.from({ length: 5000 }, (_, id) => ({
    id: `${id}`,
    note: 'é,\r\n'.repeat(id === 7 ? 30_000 : id % 5),
  }));
  const text = `id,note\r\n${records.map(({ id, note }) => `${id},"${note}"\r\n`).join('')}`;
  expect(await read(text)).toMatchObject({ json: JSON.stringify(records), findings: [] });
});

test.each([
  ['csv', '"name","size"\n"Zoë",1\n"Al",2'],
  ['tsv', 'name\tsize\nZoë\t1'],
])('recognizes pasted %s', async (format, text) => {
  expect((await read(text, {})).format).toBe(format);
});

test.each([
  '[a,b\n1,2\n3,4',
  '"a":1,"b":2\n"a":3,"b":4\n"a":5,"b":6',
  'Hello, world\nGoodbye, world\nThanks, all',
  'let a = 1;\nlet b = 2;\nlet c = 3;',
  '1,2,3\n4,5,6\n7,8,9',
  'a,b\n1,2,3\n4',
])('does not take %j for a table', async (text) => {
  expect(['csv', 'tsv']).not.toContain((await read(text, {})).format);
});
