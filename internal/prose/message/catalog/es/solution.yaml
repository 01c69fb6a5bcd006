# Machine-written translation of the English catalogue.
# What a worked solution says in the place of a drawing that it already has.
automaton-drawn-above: "El autómata, con los números de sus estados, aparece en la pregunta {question}."
