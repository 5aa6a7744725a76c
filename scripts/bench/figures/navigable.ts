import { LARGE, type Figure } from '../figure';
import { race } from '../race';
import { formatSize, printRatio, printResult } from '../report';

/** The least that an extension can do: keep Chrome from laying out the text. */
const HIDE_TEXT = {
  'hide.css': 'pre { display: none !important; }',
  'manifest.json': JSON.stringify({
    manifest_version: 3,
    name: 'Hide the text',
    version: '1',
    content_scripts: [
      { matches: ['http://127.0.0.1/*'], css: ['hide.css'], run_at: 'document_start' },
    ],
  }),
};

export const navigable: Figure = {
  id: 'navigable',
  title: 'Navigation start to a fully indexed tree, against Chrome receiving the text hidden',
  async measure({ stage, runs, documentOf }) {
    const body = documentOf(LARGE);
    const asJson = await stage.serve(body);
    const asText = await stage.serve(body, 'text/x-bench; charset=utf-8');
    const loupe = await stage.launch();
    const bare = await stage.launch(stage.writeExtension(HIDE_TEXT));
    const [ours, json, text] = await race(
      [
        {
          label: `JSON Loupe, ${formatSize(body.length)}`,
          run: () => stage.timeLoad(loupe, asJson, 'navigable'),
        },
        {
          label: 'Chrome, as application/json',
          run: () => stage.timeLoad(bare, asJson, 'received'),
        },
        { label: 'Chrome, as a text type', run: () => stage.timeLoad(bare, asText, 'received') },
      ],
      runs,
    );
    for (const result of [ours, json, text]) printResult(result);
    printRatio('JSON Loupe over the text type', ours, text, { atMost: 1.2 });
    printRatio('JSON Loupe over application/json', ours, json, { atMost: 1.2 });
  },
};
