/** A small web app whose requests give the DevTools panel something of each kind to show. */
export const APP_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Night Sky console</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
  body { max-width: 40em; margin: 2em auto; padding: 0 1em; }
  h2 { margin: 1.4em 0 0.4em; font-size: 1em; }
  button { padding: 0.2em 0.8em; font: inherit; }
  output, pre { white-space: pre-wrap; overflow-wrap: anywhere; }
  output { display: block; height: 3em; overflow-y: auto; margin-top: 0.4em; opacity: 0.8; }
  #answer { height: 9em; }
</style>
<h1>Night Sky console</h1>
<p>Open DevTools (F12, or ⌥⌘I on a Mac), choose its <b>JSON</b> tab (it may be under »), and press the buttons.
The data is made up, and comes from the <a href="/">sample API</a> on this machine.</p>

<h2>fetch</h2>
<button id="list">List the observatories</button>
<button id="dome">Open the dome, which fails</button>
<output id="fetched"></output>

<h2>GraphQL</h2>
<button id="query">Query</button>
<button id="mutation">Mutation with an error</button>
<output id="graphql"></output>

<h2>Event stream</h2>
<button id="ask">Ask what to observe</button>
<output id="answer"></output>

<h2>WebSocket</h2>
<button id="track">Track a target</button>
<button id="park">Park the telescope</button>
<output id="position"></output>

<h2>JSON in text</h2>
<p>Select this line, right-click it, and choose <b>Format selection</b>.</p>
<pre>21:04:10 INFO booked {"observatory":9007199254740993,"target":"Orion Nebula"} in 3 ms</pre>

<script type="module">
  const element = (id) => document.getElementById(id);

  function onClick(button, output, act) {
    const show = (text) => (element(output).value = text);
    element(button).onclick = () => act(show).catch((error) => show(error.message));
  }

  async function request(path, body) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(path, body && { method: 'POST', headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error('The server answered ' + response.status + '.');
    return response;
  }

  onClick('list', 'fetched', async (show) => {
    const { observatories } = await (await request('/observatories')).json();
    show(observatories.map(({ name }) => name).join(', '));
  });
  onClick('dome', 'fetched', () => request('/dome'));

  onClick('query', 'graphql', async (show) => {
    const query = 'query Latest($count: Int) { observations(last: $count) { id target } }';
    const { data } = await (await request('/graphql', { query, variables: { count: 3 } })).json();
    show(data.observations.map(({ target }) => target).join(', '));
  });
  onClick('mutation', 'graphql', async (show) => {
    const query = 'mutation BookNight { book(night: "2025-01-02") { id } }';
    show((await (await request('/graphql', { query })).json()).errors[0].message);
  });

  onClick('ask', 'answer', async (show) => {
    const messages = [{ role: 'user', content: 'What should I observe tonight?' }];
    const { body } = await request('/answer', { stream: true, messages });
    let [held, answer] = ['', ''];
    for await (const text of body.pipeThrough(new TextDecoderStream())) {
      const events = (held + text).split('\\n\\n');
      held = events.pop();
      for (const event of events.filter((each) => each.startsWith('data: {'))) {
        show((answer += JSON.parse(event.slice(6)).choices[0].delta.content ?? ''));
      }
    }
  });

  let telescope;
  onClick('track', 'position', async (show) => {
    telescope?.close();
    const socket = (telescope = new WebSocket('/telescope'));
    socket.onopen = () => socket.send('{"command":"track","target":"Orion Nebula"}');
    socket.onmessage = ({ data }) => show(data);
    socket.onerror = () => show('The telescope cannot be reached.');
  });
  onClick('park', 'position', async () => telescope?.send('{"command":"park"}'));
</script>
</html>
`;
