# The actions of panic mode, in lower case: to drop a token, to drop the top of the stack, and a synchronising cell.
recovery-skip: [пропуск, пропустить, пропускаем]
recovery-pop: [снять, снимаем, выброс, снятие]
recovery-synch: [синх, синхронизация]
