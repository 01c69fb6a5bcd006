// The rows of a run between the editor and the sheet.

/**
 * @param {string[][]} rows
 * @param {string[]} columns
 * @returns {Typed}
 */
export function writeSteps(rows, columns) {
  if (columns.length === 1) return { head: "|", body: rows.flat() };
  /** @type {(row: string[]) => string} */
  const cellsOf = row => row.map((text, i) => `${quote(columns[i])}: ${quote(text)}`).join(", ");
  return { head: "", body: rows.map(row => `- {${cellsOf(row)}}`) };
}

/**
 * @param {string} line such as - {"stack": "S $", "input": "a $", "action": "1"}
 * @param {string[]} columns
 * @returns {string[]} no cells, unless it has exactly these columns
 */
function listedRow(line, columns) {
  const cells = parsed(line.replace(/^- /, ""));
  if (!isFlat(cells) || Object.keys(cells).length !== columns.length) return [];
  return columns.filter(column => column in cells).map(column => cells[column]);
}

/**
 * @param {Typed} typed
 * @param {string[]} columns
 * @returns {string[][] | undefined} nothing, unless all of the answer was understood
 */
export function readSteps({ head, body }, columns) {
  let rows;
  if (head === "") rows = filled(body).map(line => listedRow(line, columns));
  else if (!isBlockHead(head)) return undefined;
  else if (columns.length === 1) rows = filled(body).map(line => [line.trim()]);
  else rows = barred(body);
  return rows.every(row => row.length === columns.length) ? rows : undefined;
}
