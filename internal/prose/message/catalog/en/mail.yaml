# The messages that students get by email.
mail-link-subject: "{title}: your personal link"
mail-link: "This link opens your assignments and, once they are released, your reports:"
mail-link-secret: "Keep it to yourself. Whoever has it can read your work and hand in under your name. If somebody else has seen it, ask your instructor for a new one."
mail-handout-subject: "{title}: your handout"
mail-handout: "Your handout and your blank answer sheet are attached. Save the files before you open them. Hand in answers.yaml, filled in, as your instructor has told you."
mail-handout-replaces: "These questions replace any that you were given before for this assignment. Answer in the new sheet."
mail-report-subject: "{title}: your report"
mail-report: "Your report is attached. It replaces any earlier one on this assignment."
