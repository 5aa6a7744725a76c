/**
 * The names of the ports that the offscreen document accepts. No other context may listen to
 * `runtime.onConnect`: it would hold these ports open while the engine is gone.
 */
export const DOCUMENT_PORT = 'document';
export const JOB_PORT = 'job';

/** The first message on a port that the engine has taken. */
export const PORT_ACCEPTED = 'accepted';
