CREATE TABLE assignments (
  id      TEXT PRIMARY KEY,
  title   TEXT NOT NULL,
  max     REAL NOT NULL,
  source  TEXT NOT NULL, -- the assignment file
  seed    TEXT NOT NULL,
  targets TEXT NOT NULL, -- JSON: the sizes that variants aim at
  runs    INTEGER NOT NULL DEFAULT 0 -- calls of grader grade that brought something new
);

CREATE TABLE students (
  assignment TEXT NOT NULL REFERENCES assignments,
  id         TEXT NOT NULL,
  position   INTEGER NOT NULL,
  name       TEXT NOT NULL,
  email      TEXT NOT NULL,
  folder     TEXT NOT NULL, -- names the student's files
  links      TEXT NOT NULL, -- JSON: the platform's names for the student
  PRIMARY KEY (assignment, id)
) WITHOUT ROWID;

CREATE TABLE variants (
  id          INTEGER PRIMARY KEY,
  assignment  TEXT NOT NULL,
  student     TEXT NOT NULL,
  generation  INTEGER NOT NULL,
  replaced    INTEGER NOT NULL DEFAULT 0,
  fingerprint TEXT NOT NULL,
  work        INTEGER NOT NULL, -- its difficulty
  exercises   TEXT NOT NULL, -- JSON: the variant, whole
  UNIQUE (assignment, student, generation),
  FOREIGN KEY (assignment, student) REFERENCES students
);

CREATE TABLE submissions (
  id           INTEGER PRIMARY KEY,
  assignment   TEXT NOT NULL REFERENCES assignments,
  student      TEXT, -- NULL if unmatched
  claimed      TEXT NOT NULL, -- whom the file's name or the sheet says
  file         TEXT NOT NULL,
  platform     TEXT NOT NULL,
  entry        TEXT NOT NULL, -- the platform's name for the file
  sha256       TEXT NOT NULL,
  run          INTEGER NOT NULL,
  assigned     INTEGER NOT NULL, -- by grader grade --as
  submitted_at TEXT, -- UTC; NULL if not known
  late_mark    INTEGER NOT NULL,
  status       TEXT NOT NULL CHECK (status IN ('graded', 'unreadable', 'unmatched', 'held', 'superseded')),
  reason       TEXT, -- JSON: why it is not graded
  variant      INTEGER REFERENCES variants, -- NULL if it is not marked
  score        REAL NOT NULL, -- before overrides and lateness
  attention    INTEGER NOT NULL, -- how many things in it a person should look at
  notes        TEXT, -- JSON
  FOREIGN KEY (assignment, student) REFERENCES students
);
CREATE INDEX submissions_of_student ON submissions (assignment, student);

CREATE TABLE files (
  submission INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
  bytes      BLOB NOT NULL -- as handed in; only the start of a file that is past the size limit
);

CREATE TABLE questions (
  submission INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
  position   INTEGER NOT NULL,
  exercise   TEXT NOT NULL,
  name       TEXT NOT NULL,
  kind       TEXT NOT NULL,
  score      REAL NOT NULL,
  max        REAL NOT NULL,
  detail     TEXT, -- JSON: what a report shows besides the cells
  PRIMARY KEY (submission, position)
) WITHOUT ROWID;

CREATE TABLE cells (
  submission    INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
  question      INTEGER NOT NULL, -- its position
  position      INTEGER NOT NULL,
  cell          TEXT NOT NULL,
  given         TEXT NOT NULL,
  verdict       TEXT NOT NULL,
  credit        REAL NOT NULL,
  code          TEXT,
  misconception TEXT,
  finding       TEXT, -- JSON
  PRIMARY KEY (submission, question, position)
) WITHOUT ROWID;

CREATE TABLE overrides (
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  question   TEXT NOT NULL, -- EXERCISE.QUESTION
  points     REAL NOT NULL,
  reason     TEXT NOT NULL,
  PRIMARY KEY (assignment, student, question),
  FOREIGN KEY (assignment, student) REFERENCES students
) WITHOUT ROWID;

CREATE TABLE extensions (
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  due        TEXT, -- UTC
  excused    INTEGER NOT NULL,
  PRIMARY KEY (assignment, student),
  FOREIGN KEY (assignment, student) REFERENCES students
) WITHOUT ROWID;

CREATE TABLE log (
  id         INTEGER PRIMARY KEY,
  assignment TEXT NOT NULL REFERENCES assignments,
  student    TEXT NOT NULL,
  at         TEXT NOT NULL, -- UTC
  event      TEXT NOT NULL,
  before     REAL, -- the final score; NULL for none
  after      REAL
);

-- Every cell of the submissions that count.
CREATE VIEW marks AS
SELECT s.assignment, s.student, q.exercise, q.name AS question, q.kind, c.cell, c.given, c.verdict, c.credit, c.code, c.misconception
FROM submissions s
JOIN questions q ON q.submission = s.id
JOIN cells c ON c.submission = s.id AND c.question = q.position
WHERE s.status = 'graded';
