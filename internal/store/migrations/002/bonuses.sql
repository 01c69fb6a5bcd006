-- How far an override was above its question's points when it was given. Only so much of it may stay above them.
CREATE TABLE bonuses (
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  question   TEXT NOT NULL, -- as in overrides: EXERCISE.QUESTION, or 'total' for the whole assignment
  points     REAL NOT NULL,
  PRIMARY KEY (assignment, student, question),
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
) WITHOUT ROWID;
