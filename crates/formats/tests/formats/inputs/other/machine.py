dfa = DFA(states={'p'}, input_symbols={'a'},
    transitions={'p': {'a': 'p'}},
    initial_state='p', final_states={'p'})
