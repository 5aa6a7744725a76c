import { OBSERVATORIES } from '../../lib/cli/sample/records';
import type { Shot, Studio } from './studio';

/** Arranges a page for its picture. All data comes from the made-up sample API. */
export type Scene = (studio: Studio) => Promise<Shot>;

const ROW = '[role=treeitem]';
const RECORD = OBSERVATORIES[0]!;

async function openTree(
  studio: Studio,
  path: string,
  height: number,
  scheme?: string,
): Promise<Shot> {
  const shot = await studio.sample(path, height, scheme);
  await shot.find('.toolbar');
  await shot.find(`[aria-busy=false] ${ROW}`);
  return shot;
}

/** The first record is open, and the others show their summaries. */
async function tree(studio: Studio): Promise<Shot> {
  const shot = await openTree(studio, '/observatories', 460);
  await shot.press('2');
  await shot.find(`${ROW}[aria-expanded=false]`);
  await shot.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown');
  await shot.find(`${ROW}[aria-selected=true]`, '9007199254740993');
  return shot;
}

async function treeDark(studio: Studio): Promise<Shot> {
  return openTree(studio, '/exact', 440, 'dark');
}

async function search(studio: Studio): Promise<Shot> {
  const shot = await openTree(studio, '/log', 440);
  await shot.press('/');
  await shot.fill('input:focus', 'nebula');
  await shot.click('[aria-label="Show only matches"]');
  return shot;
}

async function query(studio: Studio): Promise<Shot> {
  const shot = await openTree(studio, '/observatories', 260);
  await shot.press('q');
  await shot.fill('[role=combobox]:focus', '$.observatories[?@.location.altitude_m > 2000].name');
  await shot.press('Enter');
  await shot.find('[role=status]', '2 matches');
  return shot;
}

async function table(studio: Studio): Promise<Shot> {
  const shot = await studio.sample('/log#view=table', 380);
  await shot.find('[role=gridcell]', 'Nebula');
  return shot;
}

async function structure(studio: Studio): Promise<Shot> {
  const shot = await studio.sample('/log#view=structure', 560);
  await shot.find('[role=row]', 'target');
  return shot;
}

async function diagnosis(studio: Studio): Promise<Shot> {
  const shot = await studio.sample('/invalid', 500);
  await shot.find('button', 'Repair');
  return shot;
}

/** Presses buttons of the sample app, each once the one before has shown its result. */
async function recordApp(studio: Studio, steps: [button: string, result: string][]): Promise<Shot> {
  const app = await studio.sample('/app', 600);
  const panel = await studio.panel(app, 520);
  for (const [button, result] of steps) {
    await app.page.$eval(button, (it) => (it as HTMLElement).click());
    await app.find('output', result);
  }
  return panel;
}

async function panel(studio: Studio): Promise<Shot> {
  const shot = await recordApp(studio, [
    ['#list', 'Cerro Niebla'],
    ['#query', 'Nebula'],
    ['#mutation', 'taken'],
    ['#dome', '503'],
  ]);
  await shot.click('[role=option]', 'observatories');
  await shot.find(ROW, 'Cerro Niebla');
  return shot;
}

async function panelStream(studio: Studio): Promise<Shot> {
  const shot = await recordApp(studio, [
    ['#list', 'Cerro Niebla'],
    ['#ask', 'first one.'],
  ]);
  await shot.click('[role=option]', 'answer');
  await shot.find('button', 'Join the answer');
  return shot;
}

async function request(studio: Studio): Promise<Shot> {
  const shot = await studio.extensionPage('workbench.html#requests', 560);
  await shot.fill('[aria-label=URL]', `${studio.origin}/observatories/0`);
  await shot.click('button', 'Send');
  await shot.find(ROW, 'Cerro Niebla');
  return shot;
}

async function workbench(studio: Studio): Promise<Shot> {
  const shot = await studio.extensionPage('workbench.html', 460);
  await shot.fill('.cm-content', RECORD);
  await shot.find(ROW, 'Cerro Niebla');
  await shot.click('button', 'Format');
  await shot.find('header [role=status]', 'Saved');
  return shot;
}

async function compare(studio: Studio): Promise<Shot> {
  const changed = RECORD.replace('993', '992').replace('"i",', '').replace('"open":true,', '');
  const shot = await studio.extensionPage('workbench.html', 600);
  await shot.click('button', 'Compare');
  await shot.fill('[data-side=left] textarea', RECORD);
  await shot.fill('[data-side=right] textarea', changed);
  await shot.find('.summary', 'changed');
  return shot;
}

async function popup(studio: Studio): Promise<Shot> {
  await openTree(studio, '/observatories', 500);
  const shot = await studio.popup();
  await shot.find('main', 'This page is formatted.');
  return shot;
}

async function options(studio: Studio): Promise<Shot> {
  const shot = await studio.extensionPage('options.html', 560);
  await shot.find(ROW);
  return shot;
}

/** By the name of the file in docs/images. */
export const SCENES: Record<string, Scene> = {
  tree,
  'tree-dark': treeDark,
  search,
  query,
  table,
  structure,
  diagnosis,
  panel,
  'panel-stream': panelStream,
  request,
  workbench,
  compare,
  popup,
  options,
};
