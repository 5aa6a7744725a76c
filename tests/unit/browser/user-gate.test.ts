import { beforeEach, expect, test, vi } from 'vitest';

let gate, listeners;

/** Chrome alone can make a trusted event, so the listeners are called with stand-ins. */
const fire = (type, isTrusted = true, event = { type, isTrusted }) =>
  listeners.filter((it) => it.type === type).forEach((it) => it.listener(event));

function allowed(deed) {
  let count = 0;
  try {
    for (; count < 99; count++) gate.requireUser(deed);
  } catch (error) {
    expect(error.message).toBe('refused');
  }
  return count;
}

beforeEach(async () => {
  listeners = [];
  const target = { addEventListener: (type, listener) => listeners.push({ type, listener }) };
  vi.stubGlobal('window', target);
  vi.stubGlobal('location', { protocol: 'https:' });
  vi.stubGlobal('chrome', { i18n: { getMessage: () => 'refused' } });
  vi.resetModules();
  gate = await import('@/lib/browser/user-gate');
  gate.watchUser(target);
});

test.each([
  [0, []],
  [1, ['keydown', 'keyup']],
  [1, ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']],
  [2, ['click', 'click']],
  [0, ['input', 'change', 'submit', 'copy']],
  [3, Array(50).fill('keydown')],
])('allows each deed %i times after the trusted events %j', (times, types) => {
  for (const type of types) fire(type);
  expect([allowed('save'), allowed('copy')]).toEqual([times, times]);
});

test('withdraws earlier presses at a scripted event, and allows the next real one', () => {
  fire('keydown');
  fire('click', false);
  expect(allowed('save')).toBe(0);
  fire('keydown');
  expect(allowed('save')).toBe(1);
});

test('trusts the copy of a trusted event only while it is relayed', () => {
  const [copy, forged] = [1, 2].map(() => ({ type: 'keydown', isTrusted: false }));
  const target = { dispatchEvent: (event) => fire('keydown', false, event) };
  gate.relayEvent({ isTrusted: false }, forged, target);
  expect(allowed('save')).toBe(0);
  gate.relayEvent({ isTrusted: true }, copy, target);
  expect(allowed('save')).toBe(1);
  target.dispatchEvent(copy);
  expect(allowed('copy')).toBe(0);
});

test('stands aside in an extension page', () => {
  vi.stubGlobal('location', { protocol: 'chrome-extension:' });
  expect(allowed('save')).toBe(99);
});
