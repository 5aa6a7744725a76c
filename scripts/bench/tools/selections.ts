import { toJq, toJsonPath, type Path } from '../../../lib/document/path';
import { MEDIUM, type Trial } from '../figure';
import { FIRST_KEY, recordsOf } from '../records';

/** One selection, spelled for each contender. */
export interface Selection {
  label: string;
  jsonPath: string;
  jq: string;
  /** The source of a function of the parsed records. */
  script: string;
}

/** Where the records have these, they are used; otherwise their first scalar, string and number. */
const PREFERRED = { id: ['id'], name: ['user', 'screen_name'], size: ['user', 'followers_count'] };
/** The filter lets through about this share of the records. */
const KEPT_SHARE = 0.08;

function scalarsIn(value: unknown, path: Path = []): { path: Path; value: unknown }[] {
  if (typeof value !== 'object' || value === null) return [{ path, value }];
  const children = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return children.flatMap(([step, child]) => scalarsIn(child, [...path, step]));
}

function at(value: unknown, path: Path): unknown {
  return path.reduce((each, step) => (each as Record<string, unknown> | null)?.[step], value);
}

/** A member of each record, a name at any depth, and a member of the records that pass a filter. */
export function selectionsFor(trial: Trial): Record<'member' | 'descendant' | 'filter', Selection> {
  const texts = recordsOf(trial.documentOf(MEDIUM).toString(), 'The document');
  const records = texts.map((text) => JSON.parse(text) as unknown);
  const scalars = scalarsIn(records.at(-1));
  const choose = (preferred: Path, type: string): Path =>
    at(records.at(-1), preferred) === undefined
      ? ((scalars.find(({ value }) => typeof value === type) ?? scalars[0])?.path ?? [])
      : preferred;
  const id = choose(PREFERRED.id, 'any');
  const name = choose(PREFERRED.name, 'string');
  const size = choose(PREFERRED.size, 'number');
  const sizes = records.map((record) => Number(at(record, size)) || 0).sort((a, b) => b - a);
  const least = sizes[Math.floor(sizes.length * KEPT_SHARE)];

  const items = trial.isLines ? '$' : `$.${FIRST_KEY}`;
  const eachItem = trial.isLines ? '' : `.${FIRST_KEY}[] | `;
  const steps = (path: Path): string => toJsonPath(path).slice(1);
  const read = (path: Path): string =>
    `json${path.map((step) => `?.[${JSON.stringify(step)}]`).join('')}`;
  const last = name.at(-1) ?? 0;
  const key = JSON.stringify(last);
  return {
    member: {
      label: `$[*]${steps(id)}`,
      jsonPath: `${items}[*]${steps(id)}`,
      jq: eachItem + toJq(id),
      script: `(records) => records.map((json) => ${read(id)})`,
    },
    descendant: {
      label: `$..${steps([last]).replace(/^\./, '')}`,
      jsonPath: `$..[${key}]`,
      jq: `.. | .[${key}]? // empty`,
      script: `function find(value, found = []) {
        if (typeof value !== 'object' || value === null) return found;
        if (${key} in value) found.push(value[${key}]);
        for (const child of Object.values(value)) find(child, found);
        return found;
      }`,
    },
    filter: {
      label: 'A filter',
      jsonPath: `${items}[?@${steps(size)}>=${least}]${steps(name)}`,
      jq: `${eachItem}select(${toJq(size)} >= ${least}) | ${toJq(name)}`,
      script: `(records) => records.filter((json) => ${read(size)} >= ${least}).map((json) => ${read(name)})`,
    },
  };
}
