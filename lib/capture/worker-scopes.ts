import { browser } from '../browser/api';
import { FIRST_WORKER_RULE_ID, scopeOfRule, workerRule } from './rules';

type Rule = chrome.declarativeNetRequest.Rule;

/** Chrome indexes all the rules anew at each change, so the oldest scopes are let go. */
const MAX_SCOPES = 2000;

/** Where Chrome keeps rules: in memory for this session, or on the disk. */
interface RuleStore {
  read(): Promise<Rule[]>;
  update(change: chrome.declarativeNetRequest.UpdateRuleOptions): Promise<void>;
}

const IN_MEMORY: RuleStore = {
  read: () => browser.declarativeNetRequest.getSessionRules(),
  update: (change) => browser.declarativeNetRequest.updateSessionRules(change),
};
const ON_DISK: RuleStore = {
  read: () => browser.declarativeNetRequest.getDynamicRules(),
  update: (change) => browser.declarativeNetRequest.updateDynamicRules(change),
};

/** Makes the header rule leave alone the pages under `scope`, unless it already spares `url`. */
export async function addScope(scope: string, url = scope): Promise<void> {
  await changeScopes((scopes) => (covers(scopes, url) ? scopes : [...scopes, scope]));
}

/** Puts an origin's real scopes in the place of those that were assumed for it. */
export async function replaceScopes(origin: string, real: string[]): Promise<void> {
  await changeScopes((scopes) => [
    ...scopes.filter((scope) => !scope.startsWith(`${origin}/`)),
    ...real,
  ]);
}

export async function isInScope(url: string): Promise<boolean> {
  const stores = await Promise.all([IN_MEMORY, ON_DISK].map(workerRulesIn));
  return covers(stores.flat().map(scopeOfRule), url);
}

function covers(scopes: string[], url: string): boolean {
  return scopes.some((scope) => url.startsWith(scope));
}

/** The rule in memory applies sooner, which a navigation may depend on. Incognito leaves no trace. */
async function changeScopes(change: (scopes: string[]) => string[]): Promise<void> {
  await navigator.locks.request('scopes in memory', () => changeStore(IN_MEMORY, change));
  if (browser.extension.inIncognitoContext) return;
  await navigator.locks.request('scopes on disk', () => changeStore(ON_DISK, change));
}

async function changeStore(store: RuleStore, change: (old: string[]) => string[]): Promise<void> {
  const rules = await workerRulesIn(store);
  const present = new Set(rules.map(scopeOfRule));
  const wanted = new Set(change([...present]).slice(-MAX_SCOPES));
  const removeRuleIds = rules.filter((rule) => !wanted.has(scopeOfRule(rule))).map(({ id }) => id);
  const nextId = (rules.at(-1)?.id ?? FIRST_WORKER_RULE_ID) + 1;
  const added = [...wanted].filter((scope) => !present.has(scope));
  const addRules = added.map((scope, index) => workerRule(nextId + index, scope));
  if (addRules.length + removeRuleIds.length > 0) await store.update({ addRules, removeRuleIds });
}

/** Oldest first. */
async function workerRulesIn(store: RuleStore): Promise<Rule[]> {
  const rules = (await store.read()).filter(({ id }) => id >= FIRST_WORKER_RULE_ID);
  return rules.sort((first, second) => first.id - second.id);
}
