# The headers of a roster's column of sections, the best first. A column of groups serves where there is none.
header-section: [section, sections, section name, section number, course section, class section, lab section, tutorial,
  tutorial group, recitation]
header-group: [group, groups, group name]
# What Moodle's worksheet has for a student who is in no group.
moodle-no-group: [Default group]
