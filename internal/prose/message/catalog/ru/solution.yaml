# Machine-written translation of the English catalogue.
# What a worked solution says in the place of a drawing that it already has.
automaton-drawn-above: "Автомат с номерами состояний приведён в вопросе {question}."
