-- A reusable remark on answers to one question.
CREATE TABLE comments (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  assignment TEXT NOT NULL REFERENCES assignments ON DELETE CASCADE,
  question   TEXT NOT NULL, -- EXERCISE.QUESTION
  text       TEXT NOT NULL,
  points     REAL NOT NULL, -- added to an answer's; negative to take some away
  revision   INTEGER NOT NULL -- counts the times that it was changed
);

-- How a reviewer arrived at an override. It has no effect once the override is set or cleared in another way.
CREATE TABLE decisions (
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  question   TEXT NOT NULL,
  submission INTEGER REFERENCES submissions ON DELETE CASCADE, -- the one that was seen; NULL for none
  base       REAL NOT NULL, -- the points before those of the comments
  comments   TEXT, -- JSON: their ids
  note       TEXT NOT NULL,
  stamp      TEXT NOT NULL, -- of the override that it made
  PRIMARY KEY (assignment, student, question),
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
);
CREATE INDEX decisions_of_submission ON decisions (submission);

-- A reviewer's text that is marked in place of a student's, which stays as it was handed in.
CREATE TABLE retypings (
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  variant    INTEGER NOT NULL,
  question   TEXT NOT NULL, -- '' for a whole file
  original   TEXT NOT NULL, -- the SHA-256 of what it stands for
  text       TEXT NOT NULL,
  reason     TEXT, -- JSON: why the whole file was unreadable
  PRIMARY KEY (assignment, student, variant, question, original),
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
);

-- The files that a reviewer has looked at and left as they are.
CREATE TABLE dismissals (
  submission INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE
);

-- These find what waits for a person without going through the marks of a whole class.
CREATE INDEX cells_for_person ON cells (submission, question, verdict, code)
  WHERE verdict = 'unreadable' OR instr(finding, '"review":true') > 0;
CREATE INDEX questions_with_strays ON questions (submission) WHERE instr(detail, '"strays":[') > 0;
