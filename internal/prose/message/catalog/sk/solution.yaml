# Machine-written translation of the English catalogue.
# What a worked solution says in the place of a drawing that it already has.
automaton-drawn-above: "Automat s číslami stavov je uvedený pri otázke {question}."
