// Buttons for the symbols, and the hint about a word that is not one.

const isListed = q => q.shape === "set" && q.members !== "transitions" || q.members === "nonterminals";
const isOfStrings = q => q.k > 1 || q.members === "strings" || q.members === "cells" || q.members === "cycle";

// offered lists the buttons of a question as [label, text to insert]. Sets of terminals all get the same ones,
// since leaving ε out of FOLLOW's would be a hint.
function offered(e, q) {
  const marks = isListed(q) ? /[ ,;{}]/ : q.ebnf ? /[ |()*+?[\]{}]/ : q.shape === "tree" ? / / : q.members === "transitions" ? /[ ,|]/ : /[ |]/;
  const quoted = t => !marks.test(t) ? t : t.includes("'") ? `"${t}"` : `'${t}'`;
  const plain = (...texts) => [...new Set(texts)].map(t => [t, t]);
  const terminals = e.terminals.map(t => [t, quoted(t)]), nonterminals = plain(...e.nonterminals), all = [...nonterminals, ...terminals];
  const numbers = plain(...range(e.productions).map(i => String(i + 1))), empty = [["∅", "{}"]];
  if (q.members === "nonterminals") return [...nonterminals, ...empty];
  if (q.members === "symbols") return [...all, ...empty];
  if (q.members === "cycle") return [...all, ...plain("⇒"), ...empty];
  if (q.members === "transitions") return [...all, ...plain(e.epsilon, ",", e.arrow)];
  if (q.shape === "set") return [...(q.members === "strings" || q.members === "cells" ? all : terminals), ...plain(e.epsilon, e.end), ...empty];
  if (q.shape === "grid") return [...(e.productions ? numbers : [...nonterminals, ...plain(e.arrow)]), ...(e.productions && q.k < 2 ? [] : [...terminals, ...plain(e.epsilon, e.end)])];
  if (q.run === "derivation") return [...all, ...plain(e.epsilon)];
  if (q.run === "calls") return [...e.nonterminals.map(n => [n, n]), ...e.terminals.map(t => [t, `accept(${/[ (),;#]/.test(t) ? `'${t}'` : t})`]), ...plain(...q.actions)];
  if (q.shape === "steps") return [...all, ...plain(e.epsilon, e.end, e.arrow, ...q.actions)];
  if (q.shape === "conflict") return [...all, ...plain(e.epsilon, e.end, e.arrow)];
  if (q.shape === "tree") return [...all, ...plain(e.epsilon, ...e.brackets)];
  if (q.shape === "grammar") return [...all, ...plain(e.epsilon, e.arrow, e.or)];
  if (q.shape === "program") return e.terminals.map(t => [t, JSON.stringify(t)]);
  return [];
}

// insert puts a symbol at the caret, parted from the text around it.
function insert(input, text, separator) {
  const before = input.value.slice(0, input.selectionStart);
  const gap = /(^|\s)$/.test(before) ? "" : before.endsWith(",") ? " " : separator;
  const touchesNext = /^[^\s,;}\])]/.test(input.value.slice(input.selectionEnd));
  input.setRangeText(gap + text + (touchesNext ? separator : ""), input.selectionStart, input.selectionEnd, "end");
  input.focus();
  changed(input);
}

// symbolBar is one tab stop, with arrow keys inside it. target gives the input that was last in use.
function symbolBar(e, q, target, offered) {
  const commas = input => !input.closest("th") && (isListed(q) && !isOfStrings(q) || q.members === "productions" && e.productions > 0);
  const buttons = offered(e, q).map(([label, text], i) => button(label, () => {
    const input = target();
    if (input) insert(input, text, commas(input) ? ", " : " ");
  }, { tabindex: i ? -1 : 0, ...(text === "{}" && { "aria-label": say("form-empty-set"), title: say("form-empty-set") }) }));
  const onkeydown = event => {
    const next = buttons[buttons.indexOf(event.target) + { ArrowLeft: -1, ArrowRight: 1 }[event.key]];
    if (!next) return;
    event.target.tabIndex = -1;
    next.tabIndex = 0;
    next.focus();
  };
  // A press must not take the focus, or a phone would put its keyboard away.
  const onmousedown = event => event.preventDefault();
  return buttons.length ? make("div", { class: "symbols", role: "toolbar", "aria-label": say("form-symbols"), onkeydown, onmousedown }, ...buttons) : "";
}

const PUNCTUATION = [..."{}[](),;:'\"|=→⇒∪.", "->", "=>", "::=", "-"];

// unknownWord finds the first word that cannot be cut into known pieces. It is only a hint, so it errs toward silence.
function unknownWord(e, q, input) {
  let text = input.value.replace(/[’′´‘]/g, "'").replace(/(^|\s)(# \p{L}{3}|\/\/).*$/gmu, "");
  const known = [...e.terminals, ...e.nonterminals, e.epsilon, e.end, e.arrow, e.or, ...PUNCTUATION];
  if (q.shape === "text" || q.shape === "conflict") return undefined;
  if (q.shape === "program") return [...text.matchAll(/(?:accept\(|==|!=|case|[{,])\s*"([^"]+)"/g)].map(m => m[1]).find(t => !known.includes(t) && !DATA.spellings.includes(t));
  if (q.shape === "grammar") {
    known.push(..."*+?/");
    for (const line of text.split("\n")) known.push(line.trim().replace(/^\d+[.)] /, "").split(/\s|->|→|::=|=>|:=/)[0]);
  }
  if (q.run === "calls") text = text.replace(/parse_?\S+|acceptIt/gi, " ");
  if (q.members === "productions" || q.run === "derivation" || q.run === "calls" || input.name === "action") {
    known.push(..."0123456789");
    text = text.replace(/\p{L}{2,}/gu, word => DATA.verbs.includes(word.toLowerCase()) || ["by", "with"].includes(word) ? " " : word);
  }
  // "e" and the like stand for ε only as whole words, and the words of a terminal with a space in it are known apart.
  const pieces = [...known.flatMap(k => k.split(" ")), ...DATA.spellings.filter(s => !/^[a-z]+$/i.test(s))].filter(Boolean);
  const cuts = word => {
    const reached = [true];
    for (let i = 0; i < word.length; i++) if (reached[i]) for (const p of pieces) if (word.startsWith(p, i)) reached[i + p.length] = true;
    return reached[word.length];
  };
  const isSpelling = word => DATA.spellings.some(s => s.toLowerCase() === word.toLowerCase());
  return text.split(/\s+/).filter(word => !cuts(word)).flatMap(word => word.split(/[,;{}[\]()|]/)).find(word => !cuts(word) && !isSpelling(word));
}
