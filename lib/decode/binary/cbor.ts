import { streaming, type Converter } from '../format';
import { readItem } from './cbor-items';
import { usesExtensions } from './cbor-survey';
import { ItemStream } from './item-stream';
import { Walk } from './walk';

/** RFC 8949, and the sequences of RFC 8742. Tags are shown, and are not interpreted. */
export const cbor: Converter = {
  ...streaming((context) => new ItemStream(context, new Walk(readItem))),
  betterFormat: (head) => (usesExtensions(head) ? 'cbor-x' : undefined),
};
