-- Each message that a mail server has taken, or may have. One that it refused has no row.
CREATE TABLE mailings (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  what       TEXT NOT NULL CHECK (what IN ('links', 'handouts', 'reports')),
  level      TEXT NOT NULL, -- of a report; '' for the others
  address    TEXT NOT NULL,
  digest     TEXT NOT NULL, -- SHA-256 of the link, the variant's fingerprint or the report
  state      TEXT NOT NULL CHECK (state IN ('sending', 'sent', 'unknown')),
  again      INTEGER NOT NULL DEFAULT 0, -- the instructor has asked for it to be sent once more
  at         TEXT NOT NULL, -- UTC
  actor      TEXT NOT NULL,
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
);
CREATE INDEX mailings_of_student ON mailings (assignment, student, what);
