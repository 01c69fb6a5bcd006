// Texts that outlive a reload and go with the tab, so that the next user of a shared computer does not find them.
// Where the browser's storage is full or refused, the tab's history entry holds them.

/**
 * @param {string} key
 * @returns {string | undefined}
 */
export function recall(key) {
  try {
    return history.state?.[key] ?? sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {string | undefined} text nothing, to forget it
 */
export function remember(key, text) {
  let inHistory;
  try {
    sessionStorage.removeItem(key);
    if (text !== undefined) sessionStorage.setItem(key, text);
  } catch {
    inHistory = text;
  }
  if (history.state?.[key] !== inHistory) history.replaceState({ ...history.state, [key]: inHistory }, "");
}
