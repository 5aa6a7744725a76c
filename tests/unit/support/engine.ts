import { Indexer } from '@/lib/document/indexer';
import { Tree } from '@/lib/document/tree';
import { answersFor } from '@/lib/engine/answers';
import { DocumentClient } from '@/lib/engine/client';
import { wasm } from './documents';

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

/** The real indexer and answers in this process, with a count of the workers that they stand for. */
export class TestEngine {
  workers = 0;
  #busy = 0;

  /** Does work a task later, as a message would. */
  async later(work) {
    this.#busy++;
    try {
      await nextTask();
      return await work();
    } finally {
      this.#busy--;
    }
  }

  /** Settles once nothing has been asked of the engine for a few tasks. */
  async settled() {
    for (let quiet = 0; quiet < 3; quiet = this.#busy > 0 ? 0 : quiet + 1) await nextTask();
  }

  connect = (receive) => {
    const indexer = new Indexer(wasm, { lines: true });
    let bytes = Buffer.alloc(0);
    const source = { size: 0, read: (start, end) => bytes.subarray(start, end) };
    let complete = false;
    const report = () => {
      const { rows, records, maxDepth } = indexer.index;
      const status = { rows, records, maxDepth, complete, problem: indexer.problem };
      receive({ type: 'status', status: { ...status, bytes: bytes.length } });
    };
    const tree = new Tree(source, indexer.index);
    const answers = answersFor({ tree, isValid: () => complete, changed: report });

    async function take({ type, chunk, id, name, params }) {
      if (type === 'request') {
        try {
          return receive({ type: 'answer', id, answer: await answers[name](params) });
        } catch (error) {
          return receive({ type: 'refusal', id, cause: error.message });
        }
      }
      if (type === 'append') {
        const more = new Uint8Array(await chunk.arrayBuffer());
        bytes = Buffer.concat([bytes, more]);
        source.size = bytes.length;
        indexer.write(more);
      } else {
        indexer.finish();
        complete = true;
      }
      report();
    }

    let last;
    this.workers++;
    return {
      send: (message) => {
        const before = last;
        last = this.later(() => Promise.resolve(before).then(() => take(message)));
      },
      close: () => void this.workers--,
    };
  };

  /** Without a body, a document that the test appends to. */
  open = (body) => {
    const document = new DocumentClient(this.connect);
    if (body === undefined) return document;
    document.append(new Blob([body]));
    document.finish();
    return document;
  };

  /** Stands for the pipeline. It knows one format: JSON after a first line that is a comment. */
  decode = ({ body }) =>
    this.later(async () => {
      const [, json] = /^\/\/.*\n(.*)$/s.exec(await body.text()) ?? [];
      if (!json) return { format: 'unknown', findings: [], read: false };
      return { format: 'jsonc', findings: [], read: true, converted: new Blob([json]) };
    });
}
