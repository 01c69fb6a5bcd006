# Machine-written. The English file explains each list.
header-section: [Sekce, Paralelka, Kroužek]
header-group: [Skupina, Skupiny]
moodle-no-group: [Výchozí skupina]
