# The actions of panic mode, in lower case: to drop a token, to drop the top of the stack, and a synchronising cell.
recovery-skip: [überspringe, überspringen, überlesen, ueberspringen]
recovery-pop: [entferne, entfernen]
recovery-synch: [synchronisieren]
