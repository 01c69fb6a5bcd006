-- The students of the course, whom a build takes when it is given no roster. Each assignment has its own rows for
-- them in the table students.
CREATE TABLE roster (
  id       TEXT PRIMARY KEY,
  position INTEGER NOT NULL,
  name     TEXT NOT NULL,
  email    TEXT NOT NULL,
  section  TEXT NOT NULL,
  links    TEXT NOT NULL -- JSON: the platform's names for the student that hold in every assignment
) WITHOUT ROWID;
CREATE INDEX roster_in_order ON roster (position);

-- The students of an assignment whom a trial build made up.
CREATE TABLE made_up (
  assignment TEXT NOT NULL,
  student    TEXT NOT NULL,
  PRIMARY KEY (assignment, student),
  FOREIGN KEY (assignment, student) REFERENCES students ON DELETE CASCADE
) WITHOUT ROWID;

-- Without it, removing each variant would search all the submissions.
CREATE INDEX submissions_of_variant ON submissions (variant);

-- Format 1 does not say who was made up. They are those of whom nothing is known but an id from s001 upwards.
-- The bound keeps a university's own ids, such as s1234567, out of it.
INSERT INTO made_up
WITH classes AS (SELECT assignment, count(*) AS size FROM students GROUP BY assignment HAVING max(id = 's001'))
SELECT assignment, id FROM students JOIN classes USING (assignment)
WHERE name = '' AND email = '' AND links = '{}'
  AND id = printf('s%03d', substr(id, 2)) AND CAST(substr(id, 2) AS INTEGER) BETWEEN 1 AND size;

-- Everybody else joins the course, in the order in which they came, as the latest assignment that names them has them.
INSERT INTO roster
WITH candidates AS (
  SELECT p.*, row_number() OVER (ORDER BY a.rowid, p.position) AS arrival
  FROM students p JOIN assignments a ON a.id = p.assignment
  WHERE NOT EXISTS (SELECT 1 FROM made_up WHERE assignment = p.assignment AND student = p.id)
    -- An anonymous Moodle worksheet gives only participant numbers, which are other people's in another assignment.
    AND NOT (p.id IS p.links ->> 'moodle' AND p.email = '' AND p.links ->> 'login' IS NULL)
), ranked AS (
  SELECT id, name,
    min(arrival) OVER (PARTITION BY id) AS position,
    row_number() OVER (PARTITION BY id ORDER BY name = '', arrival DESC) AS rank,
    -- What that assignment lacks may come from another, unless the id has another name there.
    first_value(email) OVER (PARTITION BY id, name ORDER BY email = '', arrival DESC) AS email,
    first_value(json_remove(links, '$.moodle')) OVER (
      PARTITION BY id, name ORDER BY json_remove(links, '$.moodle') = '{}', arrival DESC) AS links
  FROM candidates
)
-- The columns that were kept from a Canvas gradebook end with the section.
SELECT id, position, name, email, coalesce(links ->> '$.identity[#-1]', ''), links FROM ranked WHERE rank = 1;
