# The actions of panic mode, in lower case: to drop a token, to drop the top of the stack, and a synchronising cell.
recovery-skip: [přeskočit, přeskoč, přeskočení, preskoceni]
recovery-pop: [odebrat, odeber, odebrání, odebrani]
recovery-synch: [synchronizace]
