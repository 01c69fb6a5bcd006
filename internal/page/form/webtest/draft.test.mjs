import assert from "node:assert/strict";
import test from "node:test";
import { DraftKeeper } from "../web/draft/keeper.js";
import { browserStore, tabStore } from "../web/draft/stores.js";
import { seeded } from "./random.mjs";

const settled = () => new Promise(resolve => setImmediate(resolve));

/** A store as a server would be: each call waits until the test answers it. */
class SlowStore {
  constructor(sheet) {
    this.sheet = sheet;
    this.waiting = [];
  }

  call(act) {
    return new Promise((resolve, reject) =>
      this.waiting.push(works => works ? resolve(act()) : reject(new Error("unreachable"))));
  }

  load() {
    return this.call(() => this.sheet);
  }

  save(sheet) {
    return this.call(() => {
      this.sheet = sheet;
    });
  }

  watch(receive) {
    this.announce = receive;
  }

  async answer(works = true) {
    this.waiting.shift()?.(works);
    await settled();
  }

  async answerAll() {
    while (this.waiting.length) await this.answer();
  }
}

function formOn(store) {
  const form = {
    text: "",
    offered: [],
    write: () => form.text,
    read(sheet) {
      if (sheet !== "garbled") form.text = sheet;
      return sheet !== "garbled";
    },
    offerEarlier: sheet => form.offered.push(sheet),
    offerUnreadable: (_, release) => form.release = release,
    showKept: isKept => form.isKept = isKept,
    type(text) {
      form.text += text;
      keeper.edited();
    },
  };
  const keeper = new DraftKeeper(store, form);
  keeper.start();
  return form;
}

test("however the store lags and fails, no text is lost, and the form knows whether it is kept", async () => {
  const pick = seeded(3);
  for (let round = 0; round < 200; round++) {
    const store = new SlowStore("draft");
    const form = formOn(store);
    for (let step = 0; step < 12; step++) {
      if (pick(2)) form.type("x");
      else await store.answer(pick(3) > 0);
      assert.ok(store.waiting.length <= 1, "calls overlap");
      assert.ok([store.sheet, form.text, ...form.offered].some(text => text.startsWith("draft")));
      if (!store.waiting.length && form.isKept) assert.equal(store.sheet, form.text);
    }
    form.type("x");
    await store.answerAll();
    assert.equal(store.sheet, form.text);
    assert.equal(form.isKept, true);
  }
});

test("a draft that does not fit stays until the student has taken it", async () => {
  const store = new SlowStore("garbled");
  const form = formOn(store);
  await store.answerAll();
  form.type("new");
  await store.answerAll();
  assert.deepEqual([store.sheet, form.isKept], ["garbled", false]);
  form.release();
  await store.answerAll();
  assert.equal(store.sheet, "new");
});

test("a draft from elsewhere is shown, unless it would replace unsaved typing", async () => {
  const store = new SlowStore(undefined);
  const form = formOn(store);
  await store.answerAll();
  store.announce("theirs");
  form.type(" and mine");
  await store.answer(false);
  store.announce("newer");
  assert.deepEqual([form.text, form.offered], ["theirs and mine", ["newer"]]);
});

function storage() {
  const items = new Map();
  return {
    isFull: false,
    getItem: key => items.get(key) ?? null,
    removeItem: key => items.delete(key),
    setItem(key, text) {
      if (this.isFull) throw new Error("full");
      items.set(key, text);
    },
  };
}

function newBrowser() {
  const history = { state: null, replaceState: state => history.state = state };
  const browser = { localStorage: storage(), sessionStorage: storage(), history };
  for (const [name, value] of Object.entries(browser)) {
    Object.defineProperty(globalThis, name, { value, configurable: true });
  }
  return browser;
}

test("when storage is full, saving fails and yet a reload finds the latest text", async () => {
  const browser = newBrowser();
  const store = browserStore("key");
  await store.save("first");
  for (const full of [browser.localStorage, browser.sessionStorage]) {
    full.isFull = true;
    const text = `${await store.load()} and more`;
    await assert.rejects(store.save(text));
    assert.equal(await store.load(), text);
  }
  browser.localStorage.isFull = false;
  await store.save("last");
  assert.equal(await store.load(), "last");
});

test("a practice draft stays out of lasting storage", async () => {
  const browser = newBrowser();
  await tabStore("key").save("text");
  assert.equal(await tabStore("key").load(), "text");
  assert.equal(browser.localStorage.getItem("key"), null);
});
