# Machine-written translation of the English catalogue.
retyped-file: "Vyučujúci váš súbor prepísal, aby sa dal prečítať. Hodnotia sa prepísané odpovede; váš pôvodný súbor zostáva uložený."
retyped-question: "Vyučujúci prepísal vašu odpoveď na `{question}`, aby sa dala prečítať."
retyped-from: "Hodnotí sa odpoveď tak, ako ju vyučujúci prepísal. Pôvodne znela:"
retyped-from-nothing: "Hodnotí sa odpoveď tak, ako ju vyučujúci prepísal."
