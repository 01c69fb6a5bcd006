-- All that was done in the course, and by whom. It outlives what it is about, so it refers to no other table.
CREATE TABLE history (
  id         INTEGER PRIMARY KEY,
  assignment TEXT NOT NULL, -- '' for what concerns the whole course
  student    TEXT NOT NULL, -- '' for what concerns a whole class
  at         TEXT NOT NULL, -- UTC
  actor      TEXT NOT NULL, -- '' in the entries of format 1
  event      TEXT NOT NULL,
  before     REAL, -- the final score; NULL for none
  after      REAL
);
INSERT INTO history SELECT id, assignment, student, at, '', event, before, after FROM log;
CREATE INDEX history_of_student ON history (assignment, student);

DROP TABLE log;
CREATE VIEW log AS
SELECT id, assignment, student, at, event, before, after FROM history WHERE assignment != '' AND student != '';
