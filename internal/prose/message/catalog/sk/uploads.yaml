# Machine-written translation of the English catalogue.
upload-no-user: "Platforma neuviedla, čie je toto odovzdanie. Dajte vedieť vyučujúcemu."
upload-not-enrolled: "`{user}` nie je v zozname študujúcich zadania `{assignment}`, preto sa nič nehodnotilo. Požiadajte vyučujúceho o zapísanie."
upload-no-sheet: "Nebol odovzdaný žiadny odpoveďový hárok. Nahrajte vyplnený súbor answers.yaml zo svojho zadania."
upload-two-sheets: "Odpovede obsahuje `{one}` aj `{other}`, preto sa nehodnotil žiadny z nich. Nahrajte len jeden."
upload-other-student: "Vaše ID je `{student}`, ale hárok `{file}` patrí k ID `{other}`, preto sa nehodnotil. Nahrajte svoj vlastný hárok."
upload-replaced: "Hárok `{file}` patrí k variantu, ktorý bol nahradený, preto sa nehodnotil. Požiadajte vyučujúceho o nový."
