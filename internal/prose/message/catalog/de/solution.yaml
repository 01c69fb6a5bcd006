# Machine-written translation of the English catalogue.
# What a worked solution says in the place of a drawing that it already has.
automaton-drawn-above: "Der Automat mit den Nummern seiner Zustände steht bei Frage {question}."
