// The inputs of each shape. A control has an element, and turns its content into YAML and back:
//   write() gives {head, body}: what follows the key's colon, and the lines under it;
//   read(typed) fills the inputs from the same, and is false unless it understood all of it.

const quote = JSON.stringify;
const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
const isBlockHead = head => /^\|[-+1-9]{0,2}$/.test(head);
const isBlank = ({ head, body }) => (head === "" || isBlockHead(head)) && body.every(line => !line.trim());
const filled = lines => lines.filter(line => line.trim());
const indented = lines => lines.map(line => line && "  " + line);

function parsed(json) {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

// unquoted is what a quoted string holds, or the text itself.
const unquoted = text => text.startsWith('"') && typeof parsed(text) === "string" ? parsed(text) : text;
const isFlat = object => object?.constructor === Object && Object.values(object).every(value => typeof value === "string");

function outdented(lines) {
  const least = Math.min(...filled(lines).map(line => line.search(/\S/)));
  return lines.map(line => line.slice(least));
}

// mapping cuts lines into [{name, head, body}] by their indentation, or gives undefined.
function mapping(lines) {
  const entries = [];
  for (const line of outdented(lines)) {
    const key = line.match(new RegExp(`^(${QUOTED}|[^\\s"#].*?):(?:\\s+(.*))?$`, "s"));
    if (key) entries.push({ name: unquoted(key[1]), head: (key[2] ?? "").trim(), body: [] });
    else if (entries.length && !/^\S/.test(line)) entries.at(-1).body.push(line);
    else if (line.trim()) return undefined;
  }
  for (const entry of entries) {
    while (entry.body.length && !entry.body.at(-1).trim()) entry.body.pop();
    entry.body = outdented(entry.body);
  }
  return new Set(entries.map(entry => entry.name)).size === entries.length ? entries : undefined;
}

// barred cuts the lines of a drawn table at the bars that are not quoted.
const barred = lines => filled(lines).map(line => line.split(/(?<!')\||\|(?!')/).map(text => text.trim()));

// listed rewrites a YAML list of members as a set in braces, or gives undefined for any other text.
function listed(text) {
  const item = `(?:${QUOTED}|[\\p{L}\\d$][\\p{L}\\d$'_ .-]*)`;
  if (!new RegExp(`^\\[(${item}(, *${item})*)?\\]$`, "u").test(text)) return undefined;
  const members = (text.match(new RegExp(item, "gu")) ?? []).map(unquoted);
  return `{${members.map(member => /^[,;{}]$/.test(member) ? `'${member}'` : member).join(", ")}}`;
}

function textInput(label, name = "") {
  return make("input", { type: "text", name, "aria-label": label, ...VERBATIM });
}

function lineControl(label) {
  const input = textInput(label);
  return {
    element: input,
    write: () => ({ head: input.value.trim() && quote(input.value.trim()), body: [] }),
    read({ head, body }) {
      const text = listed(head) ?? unquoted(head);
      input.value = text;
      return !filled(body).length && !text.includes("\n");
    },
  };
}

function blockControl(label, shape) {
  const area = make("textarea", { "aria-label": label, ...(shape === "text" ? { class: "prose" } : { wrap: shape === "tree" ? "soft" : "off", ...VERBATIM }) });
  return {
    element: area,
    write() {
      const text = area.value.replace(/^\s*\n/, "").trimEnd();
      // A block would lose the lines that look like the sheet's own comments, and cannot start indented.
      return /^\s*(##|---|```|~~~)/m.test(text) || /^\s/.test(text) ? { head: quote(text), body: [] } : { head: "|", body: text ? text.split("\n") : [] };
    },
    read({ head, body }) {
      area.value = isBlockHead(head) ? body.join("\n") : unquoted(head);
      return isBlockHead(head) || !filled(body).length && !/^[[{]/.test(head);
    },
  };
}

let choiceGroups = 0;

function choiceControl(q, label) {
  const name = "choice" + choiceGroups++;
  const inputs = q.options.map(o => make("input", { type: q.several ? "checkbox" : "radio", name, value: o.name }));
  const long = q.options.some(o => textOf(o.label).length > 22);
  return {
    element: make("div", { class: long ? "options long" : "options", role: q.several ? "group" : "radiogroup", "aria-label": label },
      ...q.options.map((o, i) => make("label", {}, inputs[i], make("span", { html: o.label })))),
    write() {
      const chosen = inputs.filter(input => input.checked).map(input => input.value).join(", ");
      return { head: chosen && quote(chosen), body: [] };
    },
    read({ head, body }) {
      const chosen = unquoted(head).replace(/^\[(.*)]$/, "$1").split(",").map(text => unquoted(text.trim())).filter(Boolean)
        .map(text => q.options.find(o => o.word === text)?.name ?? text);
      for (const input of inputs) input.checked = chosen.includes(input.value);
      return !filled(body).length && inputs.filter(input => input.checked).length === chosen.length;
    },
  };
}

// moduleControls has the controls that modules supply, by their shape.
const moduleControls = {};

function valueControl(q, label, symbols, key) {
  if (moduleControls[q.shape]) return moduleControls[q.shape](q, label, symbols, key);
  if (q.shape === "choice") return choiceControl(q, label);
  if (q.shape === "conflict") return lineControl(label);
  return q.shape === "set" && q.members !== "transitions" ? lineControl(label) : blockControl(label, q.shape);
}

function keyedControl(q, symbols) {
  const controls = q.keys.map(k => valueControl(q, textOf(k.label), symbols, k.name));
  return {
    element: make("table", { class: "keyed" }, ...q.keys.map((k, i) =>
      make("tr", {}, make("th", { scope: "row", html: k.label }), make("td", {}, controls[i].element)))),
    write: () => ({
      head: "",
      body: q.keys.flatMap((k, i) => {
        const { head, body } = controls[i].write();
        return [`${quote(k.name)}: ${head}`.trim(), ...indented(body)];
      }),
    }),
    read: ({ head, body }) => head === "" && mapping(body)?.every(entry => controls[q.keys.findIndex(k => k.name === entry.name)]?.read(entry)),
  };
}

// gridControl is a parse table or a CYK table. Without columns given, the student names the lookaheads.
function gridControl(q) {
  const open = !q.columns, columns = [], element = make("div");
  function addColumn(given) {
    const index = columns.length, label = given ? textOf(given.label) : `${say("form-lookahead")} ${index + 1}`;
    const head = given ? make("span", { html: given.label }) : textInput(label);
    if (!given) head.placeholder = "…";
    // A CYK table is a triangle: a span ends within the sentence.
    const cells = q.keys.map((k, row) => q.members === "nonterminals" && row + index >= q.keys.length ? null : textInput(`${textOf(k.label)}, ${label}`));
    columns.push({ head, cells, name: () => given ? given.name : head.value.trim() });
    return columns.at(-1);
  }
  function draw() {
    let rows = [[make("span"), ...columns.map(c => c.head)], ...q.keys.map((k, i) => [make("span", { html: k.label }), ...columns.map(c => c.cells[i] ?? "")])];
    if (q.transposed) rows = rows[0].map((_, i) => rows.map(row => row[i]));
    const table = make("table", { class: "grid" }, ...rows.map((row, i) => make("tr", {}, ...row.map((content, j) =>
      i && j ? make("td", {}, content) : make(i || j ? "th" : "td", i || j ? { scope: i ? "row" : "col" } : {}, content)))));
    element.replaceChildren(make("div", { class: "scroll" }, table), open ? button(say("form-add-column"), () => {
      const { head } = addColumn();
      draw();
      head.focus();
    }) : "");
  }
  function put(key, column, text) {
    if (!open && !columns.some(c => c.name() === column)) column = column.replace(/^'(.+)'$/, "$1");
    const known = columns.find(c => c.name() === column) ?? (open && (columns.find(c => !c.name() && c.cells.every(cell => !cell.value)) ?? addColumn()));
    const cell = known && known.cells[q.keys.findIndex(k => k.name === key)];
    if (!cell || cell.value) return !text;
    if (open) known.head.value = column;
    cell.value = text;
    return true;
  }
  function readDrawn(lines) {
    const [header, ...rows] = barred(lines);
    return rows.every(row => row.length <= header.length && row.every((text, i) =>
      !i || (q.transposed ? put(header[i], row[0], text) : put(row[0], header[i], text))));
  }
  (q.columns ?? range(q.transposed ? 6 : 5).map(() => undefined)).forEach(given => addColumn(given));
  draw();
  return {
    element,
    write: () => ({
      head: "",
      body: q.keys.flatMap((k, i) => {
        // The first row names all of the student's own lookaheads, which keeps their order.
        const cells = columns.filter(c => c.cells[i]?.value.trim() || open && !i && c.name()).map(c => `${quote(c.name())}: ${quote(c.cells[i].value.trim())}`);
        return cells.length ? [`${quote(k.name)}: {${cells.join(", ")}}`] : [];
      }),
    }),
    read({ head, body }) {
      const understood = isBlockHead(head) ? readDrawn(body) : head === "" && mapping(body)?.every(row => {
        const cells = parsed(row.head);
        // JSON keeps only the last of two cells with one heading.
        return isFlat(cells) && !row.body.length && row.head.match(new RegExp(QUOTED, "g"))?.length === 2 * Object.keys(cells).length &&
          Object.entries(cells).every(([column, text]) => put(row.name, column, text));
      });
      draw();
      return understood;
    },
  };
}

// rawControl holds an answer that fits no fields, exactly as it stands in the sheet. Its first line follows the colon.
function rawControl(label) {
  const area = make("textarea", { "aria-label": label, class: "raw", wrap: "off", ...VERBATIM });
  return {
    element: make("div", {}, make("p", { class: "quiet" }, say("form-as-typed")), area),
    write() {
      const [head, ...body] = area.value.trimEnd().split("\n");
      return { head: head.trim(), body };
    },
    read({ head, body }) {
      area.value = [head, ...body].join("\n");
      return true;
    },
  };
}

function controlOf(q, symbols) {
  if (q.shape === "grid") return gridControl(q);
  return q.keys ? keyedControl(q, symbols) : valueControl(q, `${say("head-answer")}: ${q.title}`, symbols);
}
