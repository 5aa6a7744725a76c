import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_OUTPUT } from '@/lib/document/output-options';
import { DocumentStack } from '@/lib/viewer/document-stack';
import { seeded } from '../support/arbitraries';
import { TestEngine } from '../support/engine';

function stackOf(text, decode) {
  const engine = new TestEngine();
  const errors = [];
  const stack = new DocumentStack(
    engine.open(text),
    {},
    {
      open: engine.open,
      decode: decode ?? engine.decode,
      changed() {},
      report: (error) => errors.push(error),
    },
  );
  stack.start();
  return { engine, stack, errors };
}

const textOf = (document) => document.body.text();

test('shows strict JSON from the received document, and starts no other worker', async () => {
  const { engine, stack } = stackOf('{"a":1}', () => expect.unreachable());
  await engine.settled();
  expect(stack.layers.reading).toMatchObject({ format: 'json', read: true });
  expect([stack.layers.inTree, engine.workers]).toEqual([stack.layers.received, 1]);
});

test('says nothing of a problem until the other formats have been tried', async () => {
  let finish;
  const { engine, stack } = stackOf('{a}', () => new Promise((resolve) => (finish = resolve)));
  const status = () => stack.layers.statusOf(stack.layers.inTree);
  await engine.settled();
  expect(status()).toMatchObject({ complete: false, problem: undefined });

  finish({ skipped: { reason: 'cancelled' } });
  await engine.settled();
  expect(status()).toMatchObject({ complete: true, problem: { offset: 1 } });
  expect(stack.layers.reading).toMatchObject({ read: false, skipped: { reason: 'cancelled' } });
});

test('keeps the last sorted document on show until that of an edit has been made', async () => {
  const { engine, stack } = stackOf('{"b":1,"a":1}');
  stack.sort('ascending');
  const edited = engine.open('{"b":2,"a":2}');
  await engine.settled();
  stack.replace(edited);
  expect(await textOf(stack.layers.inTree)).toBe('{"a":1,"b":1}');
  await engine.settled();
  expect(await textOf(stack.layers.inTree)).toBe('{"a":2,"b":2}');
});

/** What the stack should show, worked out afresh from the user's wishes. */
function expected({ text, repair, result, keyOrder, formats }) {
  const source = repair ?? text.replace(/^\/\/.*\n/, '');
  const isValid = (json) => !json.includes('oops');
  const unsorted = result ?? source;
  let inTree = unsorted;
  if (keyOrder !== 'source' && isValid(unsorted)) {
    const members = Object.entries(JSON.parse(unsorted)).sort();
    if (keyOrder === 'descending') members.reverse();
    inTree = JSON.stringify(Object.fromEntries(members));
  }
  const inRaw = formats && isValid(source) ? JSON.stringify(JSON.parse(source), null, 2) : text;
  return { inTree, inRaw, canSort: isValid(unsorted), canFormat: isValid(source) };
}

const json = fc.nat(99).map((n) => `{"b":${n},"c":[${n}],"a":0}`);
const text = fc.oneof(
  json,
  json.map((it) => `// note\n${it}`),
  json.map((it) => it.replace('0}', 'oops}')),
);
const operation = fc.oneof(
  fc.tuple(fc.constantFrom('open', 'replace'), text),
  fc.tuple(fc.constantFrom('repair', 'result'), fc.option(json, { nil: undefined, freq: 3 })),
  fc.tuple(fc.constant('sort'), fc.constantFrom('source', 'ascending', 'descending')),
  fc.tuple(fc.constant('format'), fc.boolean()),
);

function apply({ engine, stack }, [name, value]) {
  if (name === 'open') stack.open(engine.open(value), {});
  if (name === 'replace') stack.replace(engine.open(value));
  if (name === 'repair') stack.repair(value && new Blob([value]));
  if (name === 'result') stack.setResult(value && { document: engine.open(value) });
  if (name === 'sort') stack.sort(value);
  if (name === 'format') stack.format(value ? { ...DEFAULT_OUTPUT } : undefined);
}

function follow(model, [name, value]) {
  const next = { ...model };
  if (name === 'open') return { text: value, keyOrder: 'source' };
  if (name === 'replace')
    Object.assign(next, { text: value, repair: undefined, result: undefined });
  if (name === 'repair' && (value || model.repair)) {
    Object.assign(next, { repair: value, result: undefined });
  }
  if (name === 'result' && (value || model.result)) {
    Object.assign(next, { result: value, keyOrder: 'source' });
  }
  if (model.result && !next.result) next.keyOrder = 'source';
  if (name === 'sort') next.keyOrder = value;
  if (name === 'format') next.formats = value;
  const { canSort, canFormat } = expected(next);
  return {
    ...next,
    keyOrder: canSort ? next.keyOrder : 'source',
    formats: canFormat && next.formats,
  };
}

test('shows what a naive model does after any operations, with a worker for each layer', () =>
  fc.assert(
    fc.asyncProperty(text, fc.array(operation, { maxLength: 12 }), async (first, operations) => {
      const made = stackOf(first);
      const { engine, stack, errors } = made;
      let model = { text: first, keyOrder: 'source' };
      await engine.settled();
      for (const each of operations) {
        apply(made, each);
        model = follow(model, each);
        await engine.settled();
        const { inTree, inRaw } = expected(model);
        expect(await textOf(stack.layers.inTree)).toBe(inTree);
        expect(await textOf(stack.layers.inRaw)).toBe(inRaw);
        expect(engine.workers).toBe(stack.layers.documents.length);
      }
      stack.close();
      expect([engine.workers, errors]).toEqual([0, []]);
    }),
    seeded(150),
  ));

test('leaks no worker when operations overtake each other, or it is closed under them', () =>
  fc.assert(
    fc.asyncProperty(text, fc.array(fc.tuple(operation, fc.nat(6))), async (first, operations) => {
      const made = stackOf(first);
      for (const [each, tasks] of operations) {
        apply(made, each);
        for (let task = 0; task < tasks; task++) await new Promise(setImmediate);
      }
      made.stack.close();
      await made.engine.settled();
      expect([made.engine.workers, made.errors]).toEqual([0, []]);
    }),
    seeded(150),
  ));
