/** The name of the ports that the offscreen document accepts. */
export const ENGINE_PORT = 'engine';

/** The message that the service worker answers once the offscreen document is listening. */
export const START_ENGINE = 'start-engine';
