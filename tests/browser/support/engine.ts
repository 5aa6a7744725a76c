import type { CDPSession, Protocol } from 'puppeteer-core';
import type { Harness } from './harness';

/** The offscreen document and its workers, as the DevTools protocol sees them. */
export class Engine {
  readonly #harness: Harness;
  #session: Promise<CDPSession> | undefined;

  constructor(harness: Harness) {
    this.#harness = harness;
  }

  documents = () => this.#targets('offscreen.html');
  workers = () => this.#targets('assets/document-worker');

  async evaluate(target: Protocol.Target.TargetInfo, expression: string): Promise<unknown> {
    const session = await (await this.#browserSession()).connection()!.createSession(target);
    const answer = await session.send('Runtime.evaluate', { expression, returnByValue: true });
    await session.detach().catch(() => {});
    if (answer.exceptionDetails) throw new Error(answer.result.description);
    return answer.result.value;
  }

  async close(): Promise<void> {
    const session = await this.#browserSession();
    for (const { targetId } of await this.documents()) {
      await session.send('Target.closeTarget', { targetId });
    }
  }

  #browserSession(): Promise<CDPSession> {
    return (this.#session ??= this.#harness.browser.target().createCDPSession());
  }

  async #targets(path: string): Promise<Protocol.Target.TargetInfo[]> {
    const { targetInfos } = await (await this.#browserSession()).send('Target.getTargets');
    return targetInfos.filter(({ url }) => url.startsWith(this.#harness.extensionUrl(path)));
  }
}
