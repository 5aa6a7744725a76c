/** Runs code in the overlay's world, which the page's own scripts cannot reach. */
export async function inOverlay({ page }, expression) {
  const session = await page.createCDPSession();
  const contexts = [];
  session.on('Runtime.executionContextCreated', ({ context }) => contexts.push(context));
  await session.send('Runtime.enable');
  const { id } = contexts.find(({ origin }) => origin.startsWith('chrome-extension:'));
  const { result } = await session.send('Runtime.evaluate', {
    expression,
    contextId: id,
    returnByValue: true,
  });
  return result.value;
}
