import type { Model } from '../model';
import { schemaOf } from '../schema';

export const reserved = [];

export function write(model: Model): string {
  const schema = schemaOf(model, { definitions: '$defs' });
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  return JSON.stringify({ $schema, ...schema }, undefined, 2);
}
