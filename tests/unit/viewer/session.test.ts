import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_OUTPUT } from '@/lib/document/output-options';
import { ViewerSession } from '@/components/viewer/session.svelte';
import { seeded } from '../support/arbitraries';
import { TestEngine } from '../support/engine';

let engine;
beforeEach(() => void (engine = new TestEngine()));
vi.mock('@/lib/engine/connect', () => ({ documentOf: (body) => engine.open(body) }));
vi.mock('@/lib/engine/jobs/client', () => ({ runJob: (_name, params) => engine.decode(params) }));

async function sessionOf(text, origin = {}) {
  const viewer = new ViewerSession(engine.open(text), { fileName: 'a.json', ...origin });
  await engine.settled();
  return viewer;
}

/** The tree's rows, with `…` for a fold and `*` for the active row. */
function rowsOf({ tree }) {
  const spell = ({ id, key, value, folded }) =>
    `${id === tree.active.id ? '*' : ''}${key?.text ?? ''}${value.text}${folded ? '…' : ''}`;
  return tree.list.page.items.map(spell).join(' ').replaceAll('"', '');
}

async function fold(viewer, ...path) {
  const { row } = await viewer.document.request('resolve', { path });
  viewer.tree.revealRow(row);
  viewer.tree.fold({ folded: true });
  await engine.settled();
}

async function edit(viewer, text) {
  const version = engine.open(text);
  await engine.settled();
  viewer.replace(version);
  await engine.settled();
}

test('keeps folds and the active row by path when values and siblings change', async () => {
  const viewer = await sessionOf('{"meta":{"x":1},"data":[1],"requestId":1}');
  await fold(viewer, 'meta');
  await edit(viewer, '{"new":[0],"data":[1],"meta":{"x":2,"y":3},"requestId":2}');
  expect(rowsOf(viewer)).toBe('{ new[ 0 ] data[ 1 ] *meta{… requestId2 }');
});

test('falls back to the nearest ancestor of a row that is gone, without folding it', async () => {
  const viewer = await sessionOf('{"a":{"gone":[1],"b":2}}');
  await fold(viewer, 'a', 'gone');
  await edit(viewer, '{"a":{"b":2}}');
  expect(rowsOf(viewer)).toBe('{ *a{ b2 } }');
});

test('keeps the fold of the first of two duplicate keys on the first', async () => {
  const viewer = await sessionOf('{"k":[1],"k":[2]}');
  viewer.tree.revealRow(1);
  viewer.tree.fold();
  await edit(viewer, '{"k":[3],"k":[4]}');
  expect(rowsOf(viewer)).toBe('{ *k[… k[ 4 ] }');
});

test('keeps folds through sorting, and through formatting the raw view', async () => {
  const viewer = await sessionOf('{"z":[1],"a":[2]}');
  await fold(viewer, 'z');
  viewer.stack.sort('ascending');
  await engine.settled();
  expect(rowsOf(viewer)).toBe('{ a[ 2 ] *z[… }');

  viewer.stack.format(DEFAULT_OUTPUT);
  viewer.show('raw');
  await engine.settled();
  expect(viewer.text.list.page.items[1].text).toBe('  "z": [');
  viewer.stack.sort('source');
  viewer.show('tree');
  await engine.settled();
  expect(rowsOf(viewer)).toBe('{ *z[… a[ 2 ] }');
});

test('opens a result at its start, and returns to the place in the source', async () => {
  const viewer = await sessionOf('{"a":[1],"b":[2]}');
  await fold(viewer, 'b');
  viewer.stack.setResult({ document: engine.open('{"b":[3]}') });
  await engine.settled();
  expect(rowsOf(viewer)).toBe('*{ b[ 3 ] }');
  viewer.stack.setResult(undefined);
  await engine.settled();
  expect(rowsOf(viewer)).toBe('{ a[ 1 ] *b[… }');
});

test('opens an unrelated document in the tree, at its start, with nothing folded', async () => {
  const viewer = await sessionOf('{"a":[1]}');
  await fold(viewer, 'a');
  viewer.show('raw');
  viewer.open(engine.open('{"a":[2]}'), { fileName: 'b.json' });
  await engine.settled();
  expect([viewer.view, rowsOf(viewer), engine.workers]).toEqual(['tree', '*{ a[ 2 ] }', 1]);
});

test('shows broken text raw with its fault marked, and another format as a tree', async () => {
  const viewer = await sessionOf('[1,oops]');
  expect([viewer.view, viewer.text.list.page.items[0].mark]).toEqual(['raw', 3]);
  await edit(viewer, '// note\n[1]');
  expect([viewer.view, rowsOf(viewer)]).toEqual(['tree', '*[ 1 ]']);
});

test('stays in the tree of a body that is cut short, if its owner says why', async () => {
  const viewer = await sessionOf('[1,2,', { notices: [{ level: 'warning' }] });
  expect([viewer.view, rowsOf(viewer)]).toEqual(['tree', '*[ 1 2']);
});

test('gives the tools the whole document once it is complete, and drops an outdated node', async () => {
  const arriving = engine.open();
  const viewer = new ViewerSession(arriving, { fileName: 'a.json' });
  const scopes = [];
  viewer.changes.watch(
    () => viewer.scope,
    (scope) => scopes.push(scope?.body.size),
  );
  arriving.append(new Blob(['[1,22]']));
  await engine.settled();
  arriving.finish();
  await engine.settled();
  viewer.chooseNode({ body: new Blob(['22']) });
  await edit(viewer, '[1]');
  expect(scopes).toEqual([undefined, 6, 2, 3]);
});

const KEYS = ['a', 'b', 'c'];
const keyOrder = fc.shuffledSubarray(KEYS, { minLength: KEYS.length });
const step = fc.oneof(
  fc.tuple(fc.constant('fold'), fc.constantFrom(...KEYS)),
  fc.tuple(fc.constantFrom('edit', 'open'), keyOrder, fc.constantFrom('', '// note\n')),
  fc.tuple(fc.constant('sort'), fc.constantFrom('source', 'ascending')),
  fc.tuple(fc.constant('view'), fc.constantFrom('tree', 'raw', 'table')),
  fc.tuple(fc.constantFrom('format', 'result'), fc.boolean()),
);

test('ends on the rows that a naive model gives after any steps, and leaks no worker', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(step, fc.nat(8)), { maxLength: 14 }), async (steps) => {
      engine = new TestEngine();
      let model = { keys: KEYS, version: 0, folded: [], sorted: false, hasResult: false };
      const textOf = ({ keys, version }) => `{${keys.map((key) => `"${key}":[${version}]`)}}`;
      const viewer = await sessionOf(textOf(model));
      const setResult = (hasResult) => {
        viewer.stack.setResult(hasResult ? { document: engine.open('[0]') } : undefined);
        model = { ...model, hasResult, sorted: model.sorted && !hasResult && !model.hasResult };
      };
      for (const [[name, value, comment], tasks] of steps) {
        if (name === 'fold' && !model.hasResult) {
          viewer.show('tree');
          await engine.settled();
          await fold(viewer, value);
          model.folded.push(value);
        } else if (name === 'edit' || name === 'open') {
          const sorted = model.sorted && !model.hasResult;
          model = { ...model, keys: value, version: model.version + 1, hasResult: false, sorted };
          if (name === 'edit') await edit(viewer, comment + textOf(model));
          else viewer.open(engine.open(comment + textOf(model)), {});
          if (name === 'open') model = { ...model, folded: [], sorted: false };
        } else if (name === 'view') viewer.show(value);
        else {
          // These commands are offered only for a whole document.
          await viewer.changes.until(() => viewer.scope);
          if (name === 'sort') viewer.stack.sort(value);
          if (name === 'sort') model.sorted = value !== 'source';
          if (name === 'format') viewer.stack.format(value ? DEFAULT_OUTPUT : undefined);
          if (name === 'result') setResult(value);
        }
        for (let task = 0; task < tasks; task++) await new Promise(setImmediate);
      }
      setResult(false);
      viewer.show('tree');
      await engine.settled();

      const members = (model.sorted ? KEYS : model.keys).map((key) =>
        model.folded.includes(key) ? `${key}[…` : `${key}[ ${model.version} ]`,
      );
      expect(rowsOf(viewer).replace('*', '')).toBe(`{ ${members.join(' ')} }`);
      expect(viewer.toasts.latest).toBeUndefined();
      expect(engine.workers).toBe(viewer.layers.documents.length);
      viewer.close();
      expect(engine.workers).toBe(0);
    }),
    seeded(200),
  ));
