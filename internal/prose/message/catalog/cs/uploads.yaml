# Machine-written translation of the English catalogue.
upload-no-user: "Platforma neuvedla, čí je toto odevzdání. Dejte vědět vyučujícímu."
upload-not-enrolled: "`{user}` není v seznamu studujících úkolu `{assignment}`, proto se nic nehodnotilo. Požádejte vyučujícího o zapsání."
upload-no-sheet: "Nebyl odevzdán žádný odpovědní list. Nahrajte vyplněný soubor answers.yaml ze svého zadání."
upload-two-sheets: "Odpovědi obsahuje `{one}` i `{other}`, proto se nehodnotil žádný z nich. Nahrajte jen jeden."
upload-other-student: "Vaše ID je `{student}`, ale list `{file}` patří k ID `{other}`, proto se nehodnotil. Nahrajte svůj vlastní list."
upload-replaced: "List `{file}` patří k variantě, která byla nahrazena, proto se nehodnotil. Požádejte vyučujícího o nový."
