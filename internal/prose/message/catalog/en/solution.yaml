# What a worked solution says in the place of a drawing that it already has.
automaton-drawn-above: "The automaton, with the numbers of its states, is shown under question {question}."
