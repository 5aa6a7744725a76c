import type { Field, Type } from './model';
import { escapeUnits, quote } from './quote';

export function propertyName(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key, escapeUnits);
}

/** Reading such a key where it is absent gives what every object inherits. */
export function mayInherit({ key, optional }: Field): boolean {
  return optional && key in Object.prototype;
}

/** A comment line, if the type itself holds integers that a JavaScript number rounds. */
export function roundingNote(type: Type, indent = ''): string {
  const note = '/** Has integers past 2^53, whose last digits JSON.parse changes. */';
  return rounds(type) ? `${indent}${note}\n` : '';
}

function rounds(type: Type): boolean {
  return type.some((member) =>
    'items' in member ? rounds(member.items) : member.kind === 'integer' && member.bits > 53,
  );
}
