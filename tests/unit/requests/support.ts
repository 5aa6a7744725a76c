import { prepare } from '@/lib/requests/prepare';
import { entry, newBody, newRequest } from '@/lib/requests/request';

export const rows = (pairs) => Object.entries(pairs).map(([name, value]) => entry(name, value));

export function post(body, fields = {}) {
  return newRequest({ method: 'POST', url: 'https://a.test/', body: newBody(body), ...fields });
}

/** What would go out, in plain values. Header names are in lower case. */
export async function sent(request, variables = []) {
  const { method, url, headers, body } = prepare(request, variables);
  const named = Object.fromEntries(headers.map(({ name, value }) => [name.toLowerCase(), value]));
  return { method, url: url.href, headers: named, body: await body?.text() };
}

/** The fields of a multipart body, as Node's own parser reads them. */
export async function formOf({ body, headers }) {
  const form = await new Response(body, { headers }).formData();
  return Promise.all(
    [...form].map(async ([name, value]) =>
      typeof value === 'string' ? [name, value] : [name, value.name, await value.text()],
    ),
  );
}

export function problemOf(action) {
  try {
    action();
  } catch (error) {
    if (!error.problem) throw error;
    return { code: error.problem.code, ...error.problem.values };
  }
}
