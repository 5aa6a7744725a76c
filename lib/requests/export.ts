import { publicRequest, publicVariables } from './credentials';
import { writeCurl } from './curl/write';
import type { NamedRequest } from './files/imported';
import { writeHttpFile } from './files/write-http';
import { inUse, tidied, type Variable } from './request';
import { namesIn } from './variables';

export type ExportFormat = 'http' | 'curl';

export interface Exportable {
  requests: NamedRequest[];
  /** Of two with one name, the later counts. */
  variables: Variable[];
}

/** The text, and the names of the credentials that it holds or leaves out. */
export function exportRequests(
  all: Exportable,
  format: ExportFormat,
  withCredentials: boolean,
): { text: string; credentials: string[] } {
  const whole = { requests: all.requests, variables: usedVariables(all) };
  const cleared = whole.requests.map(({ name, request }) => ({ name, ...publicRequest(request) }));
  const edited = whole.requests.map(({ request }) => request);
  const { variables, names } = publicVariables(whole.variables, edited);
  const chosen = withCredentials ? whole : { requests: cleared, variables };
  return {
    text: format === 'http' ? writeHttpFile(chosen.requests, chosen.variables) : commandsOf(chosen),
    credentials: [...new Set([...cleared.flatMap((each) => each.names), ...names])],
  };
}

function commandsOf({ requests, variables }: Exportable): string {
  return requests.map(({ request }) => writeCurl(request, variables)).join('\n\n');
}

/** An environment may hold much that has nothing to do with these requests. */
function usedVariables({ requests, variables }: Exportable): Variable[] {
  const defined = new Map(inUse(variables).map((variable) => [variable.name.trim(), variable]));
  const filling = requests.filter(({ request }) => request.fillsVariables);
  const used = new Set(namesIn(JSON.stringify(filling.map(({ request }) => tidied(request)))));
  for (const name of used) {
    for (const inner of namesIn(defined.get(name)?.value ?? '')) used.add(inner);
  }
  return [...defined].filter(([name]) => used.has(name)).map(([, variable]) => variable);
}
