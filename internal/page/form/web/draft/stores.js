// The places in a browser where a draft can be kept.

import { recall, remember } from "./tab.js";

/** @typedef {import("./keeper.js").DraftStore} DraftStore */

/**
 * @param {string} key
 * @returns {string | undefined} nothing where storage is refused, since then no draft can be overwritten either
 */
function lastingDraft(key) {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * Keeps a draft for good. If the browser will not, a copy in the tab still outlives a reload.
 * @param {string} key
 * @returns {DraftStore}
 */
export function browserStore(key) {
  return {
    load: async () => recall(key) ?? lastingDraft(key),
    async save(sheet) {
      try {
        localStorage.setItem(key, sheet);
      } catch (refusal) {
        remember(key, sheet);
        throw refusal;
      }
      remember(key, undefined);
    },
    watch(receive) {
      addEventListener("storage", event => {
        if (event.key !== key || !event.newValue) return;
        remember(key, undefined);
        receive(event.newValue);
      });
      // A page that the Back button brings out of the browser's cache has missed those events.
      addEventListener("pageshow", event => {
        const sheet = event.persisted && !recall(key) && lastingDraft(key);
        if (sheet) receive(sheet);
      });
    },
  };
}

/**
 * Keeps a draft as long as the tab is open. Practice has no end of exercises, whose drafts would fill the browser.
 * @param {string} key
 * @returns {DraftStore}
 */
export function tabStore(key) {
  return {
    load: async () => recall(key),
    save: async sheet => remember(key, sheet),
    watch() {}, // no other tab can reach it
  };
}
