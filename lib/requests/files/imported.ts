import type { Skipped } from '../problems';
import type { EditedRequest, Variable } from '../request';

export interface NamedRequest {
  name: string;
  request: EditedRequest;
}

/** What a file holds. An environment has no requests. */
export interface Imported {
  kind: 'collection' | 'environment';
  name: string;
  variables: Variable[];
  requests: NamedRequest[];
  skipped: Skipped[];
}

/** For a request that has no name of its own. The query and `user:password@` may be secret. */
export function defaultName({ url }: EditedRequest): string {
  return url.replace(/[?#].*/s, '').replace(/^([a-z]+:\/\/)?([^/]*@)?/i, '');
}
