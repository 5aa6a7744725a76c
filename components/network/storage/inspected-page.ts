/** Runs as the console would, so the page's Content Security Policy does not apply. */
export function evaluateInPage(expression: string): Promise<unknown> {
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
