# Machine-written translation of the English catalogue.
mail-link-subject: "{title}: váš osobný odkaz"
mail-link: "Tento odkaz otvára vaše úlohy a po zverejnení aj vaše hodnotenia:"
mail-link-secret: "Nikomu ho nedávajte. Kto ho má, môže čítať vašu prácu a odovzdávať vo vašom mene. Ak ho videl niekto iný, požiadajte vyučujúceho o nový."
mail-handout-subject: "{title}: vaše zadanie"
mail-handout: "V prílohe je vaše zadanie a prázdny odpoveďový hárok. Súbory si pred otvorením uložte. Vyplnený súbor answers.yaml odovzdajte podľa pokynov vyučujúceho."
mail-handout-replaces: "Tieto otázky nahrádzajú všetky, ktoré ste k tejto úlohe dostali predtým. Odpovedajte do nového hárka."
mail-report-subject: "{title}: vaše hodnotenie"
mail-report: "V prílohe je vaše hodnotenie. Nahrádza všetky skoršie hodnotenia tejto úlohy."
