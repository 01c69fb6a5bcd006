// Talks to the course's server.

/** A request that hangs would hold up all later ones. The server itself gives up after a minute. */
const PATIENCE_MS = 65_000;

/** The server has answered, and has done nothing. The message says why, in the page's language. */
export class Refusal extends Error {}

/**
 * @param {string} method
 * @param {string} path
 * @param {string} [body]
 * @returns {Promise<Response>} also for a conflict; any other failure rejects
 */
export async function askServer(method, path, body) {
  // Somebody else may have signed in in this browser since the page was opened.
  const address = `${path}?student=${encodeURIComponent(DATA.student)}`;
  const headers = { "Accept": "application/json", "Accept-Language": document.documentElement.lang };
  const response = await fetch(address, { method, body, headers, signal: AbortSignal.timeout(PATIENCE_MS) });
  if (response.ok || response.status === 409) return response;
  // A proxy's error page is no JSON, and so is no Refusal: it does not tell what the server has done.
  const { message } = await response.json();
  throw message ? new Refusal(message) : new Error(response.statusText);
}

/** @type {(failure: unknown) => string} */
export const reasonFor = failure => failure instanceof Refusal ? failure.message : say("served-no-answer");

/** @typedef {{id: number, time: string}} Spare a draft that another has displaced */
/**
 * How a sheet is read, as studentcheck.go describes it.
 * @typedef {object} Precheck
 * @property {{id: string, html: string, isUnreadable: boolean}[]} answers
 * @property {string} summary
 * @property {boolean} isClean
 * @property {boolean} isOutdated
 * @property {boolean} mayHandIn
 */

/** @type {(sheet: string) => Promise<Precheck>} */
export const precheck = async sheet => (await askServer("POST", `${DATA.server.base}/reading`, sheet)).json();

/** @type {import("./store.js").Remote} */
export const remoteDraft = {
  get: async () => (await askServer("GET", `${DATA.server.base}/draft`)).json(),
  async put(draft) {
    const response = await askServer("PUT", `${DATA.server.base}/draft`, JSON.stringify(draft));
    const answer = await response.json();
    return response.ok ? { revision: answer.revision, text: draft.text } : answer;
  },
  async keepSpare(sheet) {
    await askServer("POST", `${DATA.server.base}/spare-drafts`, sheet);
    document.dispatchEvent(new Event("spare-kept"));
  },
};
