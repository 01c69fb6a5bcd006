retyped-file: "Your instructor retyped your file so that it could be read. The marks are for the retyped answers, and your own file is kept."
retyped-question: "Your instructor retyped your answer to `{question}` so that it could be read."
retyped-from: "The marks are for the answer as your instructor retyped it. Before that it read:"
retyped-from-nothing: "The marks are for the answer as your instructor retyped it."
