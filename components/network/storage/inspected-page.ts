/** A navigation may be announced before the new page can run scripts. */
const NOT_READY = /execution context|cannot find context/i;
const MAX_ATTEMPTS = 20;
const RETRY_MS = 100;

/** Runs as the console would, so the page's Content Security Policy does not apply. */
export async function evaluateInPage(expression: string): Promise<unknown> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await evaluateOnce(expression);
    } catch (error) {
      if (attempt === MAX_ATTEMPTS || !NOT_READY.test(String(error))) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

function evaluateOnce(expression: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    chrome.devtools.inspectedWindow.eval(expression, (result, failure) => {
      if (!failure) return resolve(result);
      // DevTools' own errors are a printf template and its values.
      const details = [...(failure.details ?? [])];
      const cause = failure.isException
        ? failure.value
        : failure.description.replace(/%s/g, () => details.shift() ?? '');
      reject(new Error(cause));
    });
  });
}

/** Returns the function that stops listening. */
export function onNavigation(listener: () => void): () => void {
  chrome.devtools.network.onNavigated.addListener(listener);
  return () => chrome.devtools.network.onNavigated.removeListener(listener);
}
