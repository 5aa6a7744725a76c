/** Why a schema cannot be used. It has the message `schema.fault.<code>`. */
export interface Defect {
  code: 'shape' | 'pattern' | 'reference' | 'ambiguous' | 'draft' | 'large' | 'deep' | 'other';
  /** A JSON Pointer after `#`, with the address before it in a fetched schema. */
  place: string;
  detail: string;
}

export class SchemaError extends Error {
  readonly fault: Defect;

  constructor(code: Defect['code'], place: string, detail = '') {
    super(`${code} at ${place}: ${detail}`);
    this.fault = { code, place, detail };
  }
}
