// Lists the drafts that others have displaced.

import { askServer } from "./requests.js";

/**
 * @param {HTMLElement} place
 * @param {(path: string) => void} load puts the draft at a path into the form
 */
export function showSpares(place, load) {
  /** @param {import("./requests.js").Spare} spare */
  function itemFor(spare) {
    const path = `${DATA.server.base}/spare-drafts/${spare.id}`;
    return make("li", {}, `${spare.time} `,
      button(say("served-spare-load"), () => load(path)), " ",
      make("a", { href: path, download: "" }, say("served-spare-download")));
  }

  const list = make("ul");
  const fold = make("details", { id: "spares", hidden: "" }, make("summary", {}, say("served-spares")), list);
  place.append(fold);

  async function update() {
    try {
      /** @type {import("./requests.js").Spare[]} */
      const spares = await (await askServer("GET", `${DATA.server.base}/spare-drafts`)).json();
      list.replaceChildren(...spares.map(itemFor));
      fold.hidden = !spares.length;
    } catch {
      // They are safe on the server, and the next page lists them.
    }
  }
  document.addEventListener("spare-kept", update);
  update();
}
