import assert from "node:assert/strict";
import { test } from "node:test";
import { ServerStore } from "../web/served/store.js";

/** A server that follows course.SaveDraft, and can lose a request or its answer. */
class Server {
  draft = { revision: 0, text: "" };
  spares = [];
  loses = "";

  async get() {
    return this.draft;
  }

  async put({ revision, text }) {
    if (this.loses === "request") throw new Error("down");
    if (revision === this.draft.revision && text !== this.draft.text) this.draft = { revision: revision + 1, text };
    if (this.loses === "answer") throw new Error("cut off");
    return this.draft;
  }

  async keepSpare(text) {
    if (this.loses) throw new Error("down");
    this.spares.push(text);
  }
}

function openTab(server, storage, name, prefersOther = false) {
  const tab = { asked: 0 };
  const outbox = {
    hold: draft => storage.set(name, draft),
    release: (key = name) => storage.delete(key),
    leftovers: () => [...storage].filter(([key]) => key !== name).map(([key, draft]) => ({ ...draft, key })),
  };
  tab.store = new ServerStore(server.draft, server, outbox, {
    blank: "blank",
    fits: () => true,
    async prefersOther() {
      tab.asked++;
      return prefersOther;
    },
    replace() {},
    tellSpared() {},
    async pause() {},
  });
  return tab;
}

test("a form that is only opened saves nothing", async () => {
  const server = new Server();
  const storage = new Map();
  await openTab(server, storage, "a").store.save("blank");
  assert.deepEqual([server.draft.revision, storage.size], [0, 0]);
});

test("a save whose answer was lost is no conflict with the next", async () => {
  for (const next of ["two", "blank"]) {
    const server = new Server();
    const tab = openTab(server, new Map(), "a");
    server.loses = "answer";
    await assert.rejects(tab.store.save("one"));
    server.loses = "";
    await tab.store.save(next);
    assert.deepEqual([server.draft.text, tab.asked], [next, 0]);
  }
});

test("unsent work of a closed tab meets a newer draft as a conflict, and both are kept", async () => {
  for (const prefersOther of [false, true]) {
    const server = new Server();
    const storage = new Map();
    server.loses = "request";
    await assert.rejects(openTab(server, storage, "closed").store.save("unsent"));
    server.loses = "";
    await openTab(server, new Map(), "phone").store.save("newer");

    const tab = openTab(server, storage, "reopened", prefersOther);
    await tab.store.save(await tab.store.load());
    const kept = prefersOther ? ["newer", "unsent"] : ["unsent", "newer"];
    assert.deepEqual([server.draft.text, ...server.spares], kept);
    assert.deepEqual([tab.asked, storage.size], [1, 0]);
  }
});
