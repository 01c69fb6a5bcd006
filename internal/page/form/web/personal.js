// Opens the handout of one student.

import { openHandout } from "./handout.js";

openHandout(DATA.variant, DATA.student);
