import type { JsonObject, Value } from '../value/value';

export type Container = Value[] | JsonObject;

/** A container's children, by position. An array has no keys. */
export interface Members {
  keys?: string[];
  values: Value[];
}

export function isContainer(value: Value | undefined): value is Container {
  return Array.isArray(value) || value instanceof Map;
}

export function membersOf(container: Container): Members {
  if (Array.isArray(container)) return { values: container };
  return { keys: [...container.keys()], values: [...container.values()] };
}

export function sizeOf(container: Container): number {
  return Array.isArray(container) ? container.length : container.size;
}

export function stepTo({ keys }: Members, position: number): string | number {
  return keys ? keys[position]! : position;
}
