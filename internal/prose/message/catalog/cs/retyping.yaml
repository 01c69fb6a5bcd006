# Machine-written translation of the English catalogue.
retyped-file: "Vyučující váš soubor přepsal, aby jej bylo možné přečíst. Hodnotí se přepsané odpovědi; váš původní soubor zůstává uložen."
retyped-question: "Vyučující přepsal vaši odpověď na `{question}`, aby ji bylo možné přečíst."
retyped-from: "Hodnotí se odpověď tak, jak ji vyučující přepsal. Původně zněla:"
retyped-from-nothing: "Hodnotí se odpověď tak, jak ji vyučující přepsal."
