CREATE TABLE settings (
  name  TEXT PRIMARY KEY,
  value TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE tokens (
  role   TEXT NOT NULL CHECK (role IN ('student', 'staff')),
  holder TEXT NOT NULL, -- a student's id, or the name of one of the staff
  token  TEXT NOT NULL UNIQUE, -- in their link
  cookie TEXT NOT NULL UNIQUE, -- what a browser gets for the link
  PRIMARY KEY (role, holder)
) WITHOUT ROWID;

-- What students may do. An assignment without a row has never been opened.
CREATE TABLE access (
  assignment TEXT PRIMARY KEY REFERENCES assignments ON DELETE CASCADE,
  visible    INTEGER NOT NULL,
  open       INTEGER NOT NULL,
  on_hand_in TEXT NOT NULL, -- the level of the report on each hand-in; '' for none
  attempts   INTEGER NOT NULL, -- 0 for any number
  released   TEXT NOT NULL -- the level of the released reports; '' until then
) WITHOUT ROWID;

-- Each hand-in that the server has acknowledged.
CREATE TABLE receipts (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  submission INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
  at         TEXT NOT NULL, -- UTC
  sha256     TEXT NOT NULL,
  attempt    INTEGER NOT NULL, -- from 1; 0 for a file that could not be marked
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
);
CREATE INDEX receipts_of_student ON receipts (assignment, student);
CREATE INDEX receipts_of_submission ON receipts (submission);

CREATE TABLE drafts (
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  revision   INTEGER NOT NULL, -- counts the times that it was saved
  at         TEXT NOT NULL, -- UTC
  text       TEXT NOT NULL,
  PRIMARY KEY (assignment, student),
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
);

-- A student's wish to have one question looked at again.
CREATE TABLE requests (
  id         INTEGER PRIMARY KEY,
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  question   TEXT NOT NULL, -- EXERCISE.QUESTION
  at         TEXT NOT NULL, -- UTC
  text       TEXT NOT NULL,
  reply      TEXT, -- NULL while it waits
  UNIQUE (assignment, student, question),
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
);

CREATE INDEX students_by_id ON students (id);
CREATE INDEX variants_by_fingerprint ON variants (assignment, fingerprint);
