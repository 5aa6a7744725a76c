import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer as createSecureServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveOnLoopback } from '@/lib/cli/loopback';
import { Harness, useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

// No name is ever looked up: the unknown host fails inside the browser.
const harness = useHarness({ args: ['--host-resolver-rules=MAP *.invalid ~NOTFOUND'] });

class EditorPage extends ViewerPage {
  static async launch() {
    const editor = new EditorPage(
      await harness.open(harness.extensionUrl('workbench.html#requests')),
    );
    await editor.waitFor('[aria-label=URL]');
    return editor;
  }

  async fill(label, value) {
    await this.waitFor(`[aria-label="${label}"]`);
    await this.page.focus(`[aria-label="${label}"]`);
    await this.press('Control+a');
    await this.page.keyboard.sendCharacter(value);
  }

  paste = (pasted) =>
    this.page.$eval(
      '[aria-label=URL]',
      (field, data) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', data);
        field.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      },
      pasted,
    );

  async send(url) {
    harness.requests.allow(url);
    await this.fill('URL', url);
    await this.click('Send');
  }

  async upload(name, content, selector = 'input[type=file]') {
    await (await this.page.$(selector)).uploadFile(await fileOf(name, content));
  }

  stored = () =>
    this.page.evaluate(async () => {
      const opening = indexedDB.open('requests');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const reading = opening.result.transaction('saved').objectStore('saved').getAll();
      await new Promise((resolve) => (reading.onsuccess = resolve));
      opening.result.close();
      return JSON.stringify(reading.result);
    });
}

async function fileOf(name, content) {
  const folder = await mkdtemp(join(tmpdir(), 'json-loupe-request-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

/** A route that records what arrived, and by default answers with the count of requests. */
function recording(answer = (response, count) => response.end(`{"count":${count}}`)) {
  const arrived = [];
  const route = harness.server.handle(async (request, response) => {
    const { method, url, headers } = request;
    arrived.push({ method, url, headers, body: await text(request) });
    answer(response.setHeader('content-type', 'application/json'), arrived.length);
  });
  harness.requests.allow(route.url);
  return { url: route.url, arrived };
}

test('sends a pasted command once and as typed, and compares the next response', async () => {
  const { url, arrived } = recording((response, count) =>
    response.setHeader('set-cookie', 'made=here; HttpOnly').end(`{"count":${count},"p":1.0}`),
  );
  const body = '{"id": 9007199254740993, "p": 1.0}';
  const headers = {
    cookie: 'a=1',
    origin: 'https://o.test',
    referer: 'https://r.test/',
    'user-agent': 'me',
  };
  const options = Object.entries({ ...headers, off: 'x' }).map(
    ([name, value]) => `-H '${name}: ${value}'`,
  );
  const editor = await EditorPage.launch();
  await editor.paste(`curl '${url}' \\\n ${options.join(' ')} --json '${body}'`);
  await editor.click('Headers', 'Use off');
  expect(arrived).toEqual([]);

  await editor.page.click('aria/Send', { count: 2 });
  await expect.poll(editor.rows).toContain('"p": 1.0');
  expect(arrived).toMatchObject([{ method: 'POST', body, headers }]);
  expect(arrived[0].headers).not.toHaveProperty('off');
  expect(await editor.status()).toMatch(/200 OK\s+· [\d,]+ ms · 19 bytes/);
  await editor.page.click('[aria-label="Parts of the response"] > :nth-child(2)');
  await expect.poll(() => editor.texts('dd')).toContain('made=here; HttpOnly');
  expect(await editor.page.evaluate(() => chrome.declarativeNetRequest.getSessionRules())).toEqual(
    [],
  );

  await editor.press('Control+Enter');
  await editor.waitFor('[title="Compare with previous"]:enabled');
  await editor.click('Compare with previous');
  await expect
    .poll(async () => (await editor.texts('.comparison')).join())
    .toMatch(/"count": 1.*"count": 2/s);
  expect(arrived).toHaveLength(2);
});

test('sends cookies by the switch, and no credential to another origin', async () => {
  const cookie = { 'set-cookie': 'jar=1; SameSite=Strict' };
  await harness.open(harness.server.serve('<p>', { type: 'text/html', headers: cookie }).url);
  onTestFinished(async () => harness.browser.deleteCookie(...(await harness.browser.cookies())));
  // Another port is another origin, and yet shares the browser's cookies.
  const atOther = [];
  const other = await serveOnLoopback((request, response) => {
    atOther.push(request.headers);
    response.end('{"at":"other"}');
  });
  onTestFinished(() => other.close());
  harness.requests.allow(`${other.origin}/`);
  const second = recording((response) => response.writeHead(307, { location: other.origin }).end());
  const first = recording((response) => response.writeHead(302, { location: second.url }).end());

  const editor = await EditorPage.launch();
  await editor.paste(`curl ${first.url} -u a:b -H 'X-Api-Key: k' -H 'X-Plain: p'`);
  await editor.click('Send');
  await editor.ready();
  await editor.click('Use the browser’s cookies', 'Send', 'Redirects');
  await expect.poll(() => atOther.length).toBe(2);

  const credentials = ({ cookie, authorization, 'x-api-key': key }) => [cookie, authorization, key];
  expect(second.arrived.map(({ headers }) => credentials(headers))).toEqual([
    [undefined, 'Basic YTpi', 'k'],
    ['jar=1', 'Basic YTpi', 'k'],
  ]);
  expect(atOther.flatMap(credentials).filter(Boolean)).toEqual([]);
  expect(atOther[1]['x-plain']).toBe('p');
  await expect
    .poll(() => editor.texts('summary'))
    .toEqual([`302 GET ${first.url} → ${second.url}`, `307 GET ${second.url} → ${other.origin}`]);
});

test('shows an event stream as it arrives, and keeps it when it is cancelled', async () => {
  const route = harness.server.stream({ type: 'text/event-stream' });
  const editor = await EditorPage.launch();
  await editor.send(route.url);
  await route.write('data: {"n":1.0}\n\n');
  await expect.poll(async () => (await editor.rows()).join()).toContain('"n": 1.0');
  await editor.click('Cancel');
  await expect.poll(editor.status).toContain('Cancelled after 17 bytes');
  await expect.poll(() => route.requests[0].socket.destroyed).toBe(true);
  await expect.poll(async () => (await editor.rows()).join()).toContain('"n": 1.0');
});

test('names why no response came, and never sends again', async () => {
  const closed = await serveOnLoopback(() => {});
  await closed.close();
  const pem = execFileSync(
    'openssl',
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -keyout - -out -'.split(
      ' ',
    ),
    { stdio: 'pipe' },
  );
  const untrusted = createSecureServer({ key: pem, cert: pem }).listen(0, '127.0.0.1');
  await once(untrusted, 'listening');
  onTestFinished(() => void untrusted.close());
  // A connection that stayed open after this first request would have the second sent twice.
  const dropping = recording((response, count) =>
    count === 1 ? response.end('1') : response.destroy(),
  );
  await harness.open(harness.server.serve('<p>', { type: 'text/html' }).url);

  const editor = await EditorPage.launch();
  await editor.send(dropping.url);
  await editor.ready();
  for (const [url, cause] of [
    [dropping.url, 'closed the connection without a response'],
    [`${closed.origin}/`, 'refused the connection'],
    ['http://nowhere.invalid/', 'Unknown host: the name nowhere.invalid'],
    [`https://127.0.0.1:${untrusted.address().port}/`, 'does not trust the certificate'],
  ]) {
    await editor.send(url);
    await expect.poll(editor.alert).toContain(cause);
  }
  expect(dropping.arrived).toHaveLength(2);

  await editor.paste(`curl -m 0.2 ${recording(() => {}).url}`);
  await editor.click('Send');
  await expect.poll(editor.alert).toContain('timed out: no response began within 0.2 s');
});

test('imports a collection, and stores its credentials only when asked', async () => {
  const { url, arrived } = recording();
  const request = {
    method: 'POST',
    url: '{{base}}',
    auth: { type: 'bearer', bearer: [{ key: 'token', value: 'SESAME' }] },
    body: { mode: 'formdata', formdata: [{ key: 'up', type: 'file', src: '/a/b.txt' }] },
  };
  const event = [{ listen: 'test', script: { exec: ['run()'] } }];
  const collection = {
    info: { _postman_id: '1', name: 'Shop' },
    item: [{ name: 'Upload', request, event }],
  };
  const environment = { name: 'Local', values: [{ key: 'base', value: url, enabled: true }] };
  const editor = new EditorPage(await harness.open(harness.extensionUrl('workbench.html')));
  await editor.waitFor('.cm-content');
  await editor.upload('shop.json', JSON.stringify(collection));
  await expect.poll(editor.status).toContain('Upload: A script was skipped (test).');
  await editor.click('Send');
  await expect.poll(editor.alert).toContain('{{base}} is not defined');
  expect(await editor.stored()).toContain('Upload');
  expect(await editor.stored()).not.toContain('SESAME');

  await editor.click('Store credentials');
  await expect.poll(editor.stored).toContain('SESAME');
  await editor.upload('local.json', JSON.stringify(environment));
  await expect.poll(editor.status).toContain('Imported the environment Local');
  await editor.page.reload();
  await editor.click('Upload POST');
  await editor.waitFor('.value input[type=file]');
  await editor.upload('b.txt', 'content', '.value input[type=file]');
  await editor.click('Send');
  await editor.ready();
  expect(arrived).toMatchObject([{ headers: { authorization: 'Bearer SESAME' } }]);
  expect(arrived[0].body).toMatch(/name="up"; filename="b.txt"\r\n.*\r\n\r\ncontent\r\n/);

  await editor.click('Export Shop');
  const saved = await harness.downloads.capture(() => editor.click('Download'));
  expect(saved.name).toBe('Shop.http');
  expect(String(saved.bytes)).toContain(`@base = ${url}\n\n### Upload\nPOST {{base}}\n`);
  expect(String(saved.bytes)).not.toContain('SESAME');
});

test('takes a form’s request from a formatted tab, which learns none of its secrets', async () => {
  const { url, arrived } = recording();
  const form = `<form method=post action=${url}><input name=password value="SESAME 1"><button>Go</button>`;
  const headers = { 'set-cookie': 'jar=SESAME; HttpOnly' };
  const tab = new ViewerPage(
    await harness.open(harness.server.serve(form, { type: 'text/html', headers }).url),
  );
  onTestFinished(async () => harness.browser.deleteCookie(...(await harness.browser.cookies())));
  await Promise.all([tab.page.waitForNavigation(), tab.page.click('button')]);
  await tab.ready();
  await tab.click('Tools', 'Edit and resend');

  const target = await harness.browser.waitForTarget((it) => it.url().endsWith('#requests'));
  const editor = new EditorPage(await target.page());
  onTestFinished(() => editor.page.close());
  await editor.waitFor('[aria-label="Value of password"]');
  expect(await tab.page.$eval('json-loupe', (it) => it.shadowRoot.innerHTML)).not.toContain(
    'SESAME',
  );
  expect(arrived).toHaveLength(1);
  await editor.click('Send');
  await editor.waitFor('[title="Compare with previous"]:enabled');
  const { origin } = harness.server;
  const expected = {
    method: 'POST',
    body: 'password=SESAME+1',
    headers: { cookie: 'jar=SESAME', origin },
  };
  expect(arrived).toMatchObject([expected, expected]);
});

test('sends in incognito, and stores nothing there', async () => {
  // It installs the extension anew, so it has a browser of its own.
  const own = await new Harness().start();
  onTestFinished(() => own.close());
  const session = await own.browser.target().createCDPSession();
  await session.send('Extensions.loadUnpacked', {
    path: own.extensionFolder,
    enableInIncognito: true,
  });
  const options = await own.open(own.extensionUrl('options.html'));
  const url = own.extensionUrl('workbench.html#requests');
  await options.evaluate((url) => chrome.windows.create({ url, incognito: true }), url);
  const tab = await own.browser.waitForTarget((target) => target.url() === url);
  const editor = new EditorPage(await tab.asPage());
  await editor.waitFor('[aria-label=URL]');
  const route = own.server.serve('[1]');
  own.requests.allow(route.url);

  await editor.upload('a.http', `GET ${route.url}\nCookie: a=1`);
  await expect.poll(editor.status).toContain('Imported 1 request');
  await editor.click('Send');
  await editor.ready();
  expect(route.requests.map(({ headers }) => headers.cookie)).toEqual(['a=1']);
  const stored = async () => [await indexedDB.databases(), localStorage.length];
  expect(await editor.page.evaluate(stored)).toEqual([[], 0]);
});
