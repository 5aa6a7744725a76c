import type { Fault } from '../channel';

/**
 * Work that may be slow, greedy or endless. Each run has a worker to itself, and is cancelled by
 * ending that worker. A job is a module that exports `run(params, report)`, loaded on first use.
 * Its parameters, reports and result must be cloneable; an expected failure is part of its result.
 * One that also exports `answers`, a table of synchronous functions, can be kept with `openJob`.
 */
export const JOBS = {
  code: () => import('./code'),
  types: () => import('./types'),
  decode: () => import('./decode'),
  diagnose: () => import('./diagnose'),
  diff: () => import('./diff'),
  lineDiff: () => import('./line-diff'),
  fetchSchema: () => import('./fetch-schema'),
  repair: () => import('./repair'),
  table: () => import('./table'),
  highlight: () => import('./highlight'),
  schema: () => import('./schema'),
  export: () => import('./export'),
  query: () => import('./query'),
  join: () => import('./join'),
  markdown: () => import('./markdown'),
  findText: () => import('./find-text'),
  placeMatch: () => import('./place-match'),
  value: () => import('./value'),
  structure: () => import('./structure'),
  structureFile: () => import('./structure-file'),
  suggestion: () => import('./suggestion'),
  search: () => import('./search'),
};

export type JobName = keyof typeof JOBS;
type Run<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>['run'];

export type JobParams<Name extends JobName> = Parameters<Run<Name>>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<Run<Name>>>;
export type JobReport<Name extends JobName> =
  Parameters<Run<Name>> extends [unknown, (report: infer Report) => void] ? Report : never;

type Answers<Name extends JobName> =
  Awaited<ReturnType<(typeof JOBS)[Name]>> extends { answers: infer Table } ? Table : never;

export type JobQuestionName<Name extends JobName> = keyof Answers<Name> & string;
export type JobQuestion<
  Name extends JobName,
  Question extends JobQuestionName<Name>,
> = Answers<Name>[Question] extends (params: infer Params) => unknown ? Params : never;
export type JobAnswer<
  Name extends JobName,
  Question extends JobQuestionName<Name>,
> = Answers<Name>[Question] extends (params: never) => infer Answer ? Answer : never;

export interface ToJob {
  name: JobName;
  /** One of the job's `answers`. Without it, the job is run. */
  question?: string;
  params: unknown;
}

export type FromJob =
  { type: 'report'; report: unknown } | { type: 'result'; result: unknown } | Fault;
