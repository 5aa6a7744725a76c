import { expect, test } from 'vitest';
import { maskSecretHeaders } from '@/lib/http/secrets';

test.each(['Cookie', 'set-cookie', 'Authorization', 'X-API-Key', 'apikey', 'X-Amz-Security-Token'])(
  'hides the value of %s',
  (name) => expect(maskSecretHeaders([{ name, value: 'x' }])).toStrictEqual([{ name }]),
);

test.each(['Content-Type', 'Keep-Alive', 'Access-Control-Allow-Credentials'])(
  'keeps the value of %s',
  (name) => expect(maskSecretHeaders([{ name, value: 'x' }])).toEqual([{ name, value: 'x' }]),
);
