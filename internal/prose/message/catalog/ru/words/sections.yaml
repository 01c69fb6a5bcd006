# Machine-written. The English file explains each list.
header-section: [Секция]
header-group: [Группа, Группы]
moodle-no-group: [Группа по умолчанию]
