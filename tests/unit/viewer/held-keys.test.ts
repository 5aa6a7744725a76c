import { expect, test } from 'vitest';
import { COMMANDS } from '@/components/viewer/commands';
import { holdKeys } from '@/components/viewer/frame/held-keys';

function isHeldWithCtrl(key) {
  const target = new EventTarget();
  holdKeys(target);
  const event = Object.assign(new Event('keydown', { cancelable: true }), { key, ctrlKey: true });
  return !target.dispatchEvent(event);
}

test("holds the commands' Ctrl keys until they load, and leaves the browser its own", () => {
  const shortcuts = COMMANDS.flatMap(({ keys = [] }) => keys).filter((it) => it.startsWith('Mod+'));
  const ours = new Set(shortcuts.map((it) => it.split('+').at(-1).toLowerCase()));
  expect([...'abcdefghijklmnopqrstuvwxyz'].filter(isHeldWithCtrl)).toEqual([...ours].sort());
});
