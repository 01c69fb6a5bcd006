# The actions of panic mode, in lower case: to drop a token, to drop the top of the stack, and a synchronising cell.
recovery-skip: [preskočiť, preskoč, preskočenie, preskocenie]
recovery-pop: [odobrať, odober, odobratie]
recovery-synch: [synchronizácia]
