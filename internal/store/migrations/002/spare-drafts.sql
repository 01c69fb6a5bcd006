-- Drafts that another has displaced: one from a second tab, or one for a variant that was replaced.
CREATE TABLE spare_drafts (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  at         TEXT NOT NULL, -- UTC
  text       TEXT NOT NULL,
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
);
CREATE INDEX spare_drafts_of_student ON spare_drafts (assignment, student);
