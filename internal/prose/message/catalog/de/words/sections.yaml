# Machine-written. The English file explains each list.
header-section: [Sektion, Übungsgruppe, Tutorium]
header-group: [Gruppe, Gruppen]
moodle-no-group: [Standardgruppe]
