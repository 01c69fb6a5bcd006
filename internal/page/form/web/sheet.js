// The sheet as a whole: writing it, and finding each answer in one that is loaded.

function writeSheet(variant, student, questions) {
  const lines = [`assignment: ${quote(DATA.assignment)}`, `student: ${quote(student)}`, "answers:"];
  for (const exercise of variant.exercises) {
    lines.push(`  ${quote(exercise.id)}:`);
    for (const question of questions.filter(question => question.exercise === exercise)) {
      const { head, body } = question.write();
      lines.push(`    ${quote(question.q.name)}: ${head}`.trimEnd(), ...indented(indented(indented(body))));
    }
  }
  return [...lines, "", ...variant.about, ""].join("\n");
}

// outlineOf gives a sheet's owner and its answers as [exercise, question, typed], or undefined if it has another layout.
function outlineOf(text) {
  const json = parsed(text);
  if (json?.answers?.constructor === Object) {
    const answers = Object.entries(json.answers).flatMap(([id, exercise]) =>
      Object.entries(exercise ?? {}).map(([name, value]) => [id, name, { head: value === null ? "" : quote(value), body: [] }]));
    return { assignment: json.assignment, student: json.student, fingerprint: json.about?.fingerprint, answers };
  }
  const top = mapping(text.split(/\r\n?|\n/).filter(line => !/^\s*##( |$)|^#|^---\s*$/.test(line)).map(line => line.trimEnd()));
  const under = name => top.find(entry => entry.name === name);
  const exercises = top && under("answers")?.head === "" && mapping(under("answers").body);
  if (!exercises || exercises.some(e => e.head || !mapping(e.body)) || top.some(entry => !/^(assignment|student|answers|about)$/.test(entry.name))) return undefined;
  const value = name => unquoted(under(name)?.head.replace(/^'(.*)'$/, "$1") ?? "");
  return {
    assignment: value("assignment"), student: value("student"),
    fingerprint: under("about")?.body.join("\n").match(/fingerprint\W+(v[0-9a-f]+)/)?.[1],
    answers: exercises.flatMap(e => mapping(e.body).map(({ name, head, body }) => [e.name, name, { head, body }])),
  };
}

// answersIn gives {answers}, with one for each question, or {refusal}, the code of why the sheet does not fit the form.
function answersIn(text, variant, student, questions) {
  const sheet = outlineOf(text);
  if (!sheet) return { refusal: "form-unloadable" };
  const same = (given, own) => !given || String(given).toLowerCase() === own.toLowerCase();
  if (sheet.fingerprint ? sheet.fingerprint !== variant.fingerprint : !same(sheet.assignment, DATA.assignment) || !same(sheet.student, student)) return { refusal: "form-other-sheet" };
  const owner = ([id, name]) => questions.find(question => question.exercise.id === id && question.q.name === name);
  if (!sheet.answers.every(owner)) return { refusal: "form-unloadable" };
  return { answers: questions.map(question => sheet.answers.find(answer => owner(answer) === question)?.[2] ?? { head: "", body: [] }) };
}
