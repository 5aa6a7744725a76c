import { afterAll, expect, test } from 'vitest';
import { serveOnLoopback } from '@/lib/cli/loopback';
import { sampleApi } from '@/lib/cli/sample/api';

const server = await serveOnLoopback(sampleApi);
afterAll(() => server.close());

test('every link in the index leads to an endpoint', async () => {
  const { endpoints } = await (await fetch(server.origin)).json();
  expect(Object.values(endpoints)).toContain('/observatories');
  for (const path of Object.values(endpoints)) {
    const response = await fetch(server.origin + path);
    expect(response.status, String(path)).toBe(path === '/dome' ? 503 : 200);
    await response.body?.cancel();
  }
});

test.each(['/observatories', '/exact', '/log'])('each line of %s is valid JSON', async (path) => {
  const text = await (await fetch(server.origin + path)).text();
  for (const line of text.trim().split('\n')) expect(JSON.parse(line)).toBeTypeOf('object');
});
