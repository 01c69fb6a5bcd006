# Machine-written. The English file explains each list.
header-section: [Sekcia, Krúžok]
header-group: [Skupina, Skupiny]
moodle-no-group: [Predvolená skupina]
