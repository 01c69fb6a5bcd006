# Machine-written translation of the English catalogue.
show-why: Ver por qué
