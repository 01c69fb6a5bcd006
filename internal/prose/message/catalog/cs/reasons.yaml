# Machine-written translation of the English catalogue.
show-why: Ukázat proč
