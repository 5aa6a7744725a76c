// On the start-up path, and part of the script that runs on every page: it does without the polyfill.
import type { Exchange, ResponseFacts, SentRequest } from '../http/exchange';
import { requireUser } from './user-gate';

export interface Handover {
  body: Blob;
  name: string;
  /** The body is JSON, and goes to the left side of Compare mode. */
  compare?: boolean;
  /** The body is JSON, and is checked against this schema. */
  validation?: ValidationSetup;
}

/** What was entered in the Validate view. An empty `draft` leaves the choice to the schema. */
export interface ValidationSetup {
  schema: string;
  draft: string;
  formats: boolean;
}

/** What a new workbench tab opens: a document, or a request to edit. */
export type Delivery = Handover | { request: SentRequest };

/** What a tab holds. `jsonAsHtml` is not formatted yet; `otherViewer` is left to another extension. */
export type PageContent = 'json' | 'notJson' | 'jsonAsHtml' | 'formattedHtml' | 'otherViewer';

/** Every one-off message between the extension's contexts: its fields, and its answer. */
interface RuntimeMessages {
  // To the service worker, which takes the tab and the address from Chrome's record of the sender.
  'start-engine'(): void;
  'inject-classic'(): void;
  'describe-response'(): ResponseFacts | undefined;
  'read-own-file'(): Blob | undefined;
  'define-json'(fields: { channel: string }): void;
  'store-preferences'(fields: { change: object }): void;
  'keep-bookmark'(fields: { address: string; bookmark: unknown }): void;
  'recall-bookmark'(fields: { address: string }): unknown;
  'open-options'(): void;
  'open-workbench'(fields: { handover: Delivery }): void;
  'edit-own-request'(fields: { exchange?: Exchange; response?: SentRequest['response'] }): void;
  'claim-handover'(fields: { ticket: string }): Delivery | undefined;
  /** Gives the address of the extension's page that will show the image. */
  'hold-image'(fields: { address: string }): string;
  'claim-image'(): string | undefined;
  /** False if that page is already showing it. */
  'open-image-window'(fields: { pageUrl: string }): boolean;
  // To the offscreen document.
  'save-file'(fields: { contents: Blob; name: string }): void;
  'copy-text'(fields: { text: Blob }): void;
  // To a tab.
  'describe-page'(): PageContent;
  'connection-lost'(fields: { url: string }): void;
}

type MessageType = keyof RuntimeMessages;
type Fields<Type extends MessageType> = Parameters<RuntimeMessages[Type]>;
type Reply<Type extends MessageType> = ReturnType<RuntimeMessages[Type]>;
type Envelope<Type extends MessageType> = { reply: Reply<Type> } | { cause: string } | undefined;

/** These concern only the sender's own response. From a web page, any other needs the user. */
const HARMLESS: MessageType[] = [
  'start-engine',
  'describe-response',
  'read-own-file',
  'define-json',
  'keep-bookmark',
  'recall-bookmark',
];

/** Rejects if the handler does, if no context handles the message, or if the user did not ask. */
export async function send<Type extends MessageType>(
  type: Type,
  ...[fields]: Fields<Type>
): Promise<Reply<Type>> {
  if (!HARMLESS.includes(type)) requireUser(type);
  return opened<Type>(type, await chrome.runtime.sendMessage({ ...fields, type }));
}

export async function sendToTab<Type extends MessageType>(
  tabId: number,
  type: Type,
  ...[fields]: Fields<Type>
): Promise<Reply<Type>> {
  return opened<Type>(type, await chrome.tabs.sendMessage(tabId, { ...fields, type }));
}

/** The service worker must call this as it starts, or it would miss the message that woke it. */
export function handle<Type extends MessageType>(
  type: Type,
  handler: (
    fields: Fields<Type>[0],
    sender: chrome.runtime.MessageSender,
  ) => Reply<Type> | Promise<Reply<Type>>,
): void {
  chrome.runtime.onMessage.addListener((message, sender, respond) => {
    if (message?.type !== type) return false;
    new Promise((resolve) => resolve(handler(message, sender))).then(
      (reply) => respond({ reply }),
      (error: Error) => respond({ cause: error.message }),
    );
    return true;
  });
}

function opened<Type extends MessageType>(type: Type, envelope: Envelope<Type>): Reply<Type> {
  if (envelope && 'reply' in envelope) return envelope.reply;
  throw new Error(envelope?.cause ?? `Nothing handles "${type}".`);
}
