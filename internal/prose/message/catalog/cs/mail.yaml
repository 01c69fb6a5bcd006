# Machine-written translation of the English catalogue.
mail-link-subject: "{title}: váš osobní odkaz"
mail-link: "Tento odkaz otevírá vaše úkoly a po zveřejnění i vaše hodnocení:"
mail-link-secret: "Nikomu jej nedávejte. Kdo jej má, může číst vaši práci a odevzdávat vaším jménem. Pokud jej viděl někdo jiný, požádejte vyučujícího o nový."
mail-handout-subject: "{title}: vaše zadání"
mail-handout: "V příloze je vaše zadání a prázdný odpovědní list. Soubory si před otevřením uložte. Vyplněný soubor answers.yaml odevzdejte podle pokynů vyučujícího."
mail-handout-replaces: "Tyto otázky nahrazují všechny, které jste k tomuto úkolu dostali dříve. Odpovídejte do nového listu."
mail-report-subject: "{title}: vaše hodnocení"
mail-report: "V příloze je vaše hodnocení. Nahrazuje všechna dřívější hodnocení tohoto úkolu."
