# Machine-written. The English file explains each list.
header-section: [Sección, Seccion, Comisión]
header-group: [Grupo, Grupos]
moodle-no-group: [Grupo por defecto]
